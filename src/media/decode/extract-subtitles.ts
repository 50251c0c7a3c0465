import { languageTag } from '../../text/language-tag.ts';
import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { ffmpeg, ffprobe, fileArg } from '../ffmpeg.ts';
import { probeMedia } from '../probe/probe-media.ts';
import { ProcessError } from '../run-process.ts';

type Stream = {
  index: number;
  codec_type?: string;
  codec_name?: string;
  disposition?: { default?: number; forced?: number; comment?: number };
  tags?: { language?: string };
};

export type ExtractedSubtitles = {
  /** SRT, WebVTT or ASS, with the container's own time stamps. */
  text: string;
  /** The time stamp that source time counts from. */
  originMs: number;
  streamIndex: number;
  language?: string;
};

const PICTURES = /^(?:dvb_|dvd_|hdmv_pgs|xsub|arib)/;
/** These stay as they are, with their word times and speakers. The rest become SRT. */
const COPIED: Record<string, string> = { ass: 'ass', ssa: 'ass', webvtt: 'webvtt' };

/** The text subtitle stream that most likely holds what is said, or null if the recording has none. */
export async function extractSubtitles(
  file: string,
  { signal, onWarning }: JobOptions = {},
): Promise<ExtractedSubtitles | null> {
  const { originSeconds } = await probeMedia(file, { signal });
  const streams = await listStreams(file, signal);
  const subtitles = streams.filter((stream) => stream.codec_type === 'subtitle');
  // A forced track holds only the signs and the foreign lines.
  const texts = subtitles.filter(
    ({ codec_name, disposition }) => codec_name && !PICTURES.test(codec_name) && !disposition?.forced,
  );
  const spoken = languageOfSound(streams);
  const rank = ({ tags, disposition }: Stream): number =>
    (spoken && languageTag(tags?.language) === spoken ? 4 : 0) +
    (disposition?.comment ? 0 : 2) +
    (disposition?.default ? 1 : 0);
  const [best] = texts.toSorted((a, b) => rank(b) - rank(a));
  if (!best) {
    if (subtitles.length > 0)
      onWarning?.(`${file}: its subtitles are pictures or cover only some lines, so they were not used.`);
    return null;
  }
  const copied = COPIED[best.codec_name ?? ''];
  const output = [
    '-map',
    `0:${best.index}`,
    '-c:s',
    copied ? 'copy' : 'srt',
    '-avoid_negative_ts',
    'disabled',
    '-f',
    copied ?? 'srt',
    'pipe:1',
  ];
  const { stdout } = await ffmpeg(['-copyts', '-i', fileArg(file), ...output], { signal }).catch(
    (error: unknown) => {
      if (!(error instanceof ProcessError)) throw error;
      throw new InputError(
        `${file}: its subtitle stream (${best.codec_name}) cannot be read.\nGive a transcript with options.transcript.`,
        { cause: error },
      );
    },
  );
  return {
    text: stdout.toString(),
    originMs: Math.round(originSeconds * 1000),
    streamIndex: best.index,
    language: languageTag(best.tags?.language),
  };
}

/** The language that the recording's sound is tagged with. */
export const spokenLanguage = async (file: string, signal?: AbortSignal): Promise<string | undefined> =>
  languageOfSound(await listStreams(file, signal).catch(() => []));

function languageOfSound(streams: Stream[]): string | undefined {
  const sounds = streams.filter((stream) => stream.codec_type === 'audio');
  return languageTag((sounds.find(({ disposition }) => disposition?.default) ?? sounds[0])?.tags?.language);
}

async function listStreams(file: string, signal?: AbortSignal): Promise<Stream[]> {
  const { stdout } = await ffprobe(['-show_streams', '-of', 'json', fileArg(file)], { signal });
  return JSON.parse(stdout.toString()).streams ?? [];
}
