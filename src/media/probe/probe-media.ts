import path from 'node:path';
import { InputError } from '../../errors.ts';
import { checkInputFile } from '../../files/check-input-file.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { describeVideo, type ProbedStream } from './describe-video.ts';
import { ffprobe, fileArg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';
import { readPackets } from './read-packets.ts';
import { ProcessError } from '../run-process.ts';

type Probed = {
  streams?: ProbedStream[];
  frames?: { stream_index: number; interlaced_frame?: number }[];
  format?: { format_name?: string; start_time?: string; duration?: string };
};

/** ffmpeg opens these, but they are text, stills, or lists that point at other files. */
const NOT_RECORDINGS = /^(tty|bin|xbin|idf|hls|dash|concat|image2|\w+_pipe)$/;
const FIRST_KEYFRAME = [
  '-skip_frame',
  'nokey',
  '-read_intervals',
  '%+#12',
  '-show_entries',
  'frame=stream_index,interlaced_frame',
];
const TAIL_SECONDS = 3;
/** How much of the stated duration may be missing. Headers round it, and some include a held last frame. */
const MISSING_TOLERANCE_SECONDS = 0.5;
const REMEMBERED = 64;

const known = new Map<string, MediaInfo>();

/** Describes a recording, and refuses one that is missing, empty, unreadable or cut short. */
export async function probeMedia(
  file: string,
  { signal }: { signal?: AbortSignal } = {},
): Promise<MediaInfo> {
  await checkInputFile(file, 'recording');
  const key = await fileFingerprint(file);
  const info = known.get(key) ?? (await probe(file, signal));
  known.set(key, info);
  if (known.size > REMEMBERED) known.delete(known.keys().next().value!);
  return info;
}

async function probe(file: string, signal?: AbortSignal): Promise<MediaInfo> {
  const { streams = [], frames = [], format = {} } = await readHeader(file, signal);
  const container = format.format_name ?? '';
  const video = streams.find((stream) => stream.codec_type === 'video' && !stream.disposition?.attached_pic);
  const audio = streams.filter((stream) => stream.codec_type === 'audio' && stream.channels);
  const first = video ?? audio[0];
  if (!first || NOT_RECORDINGS.test(container)) {
    throw new InputError(
      `${file} holds no video or sound.\nGive a recording, such as an MP4, MOV, MKV or MP3. If this is its transcript, give it as options.transcript.`,
    );
  }
  if (video && !(video.width && video.pix_fmt)) {
    throw new InputError(
      `${file}: its picture (${video.codec_name ?? 'unknown codec'}) cannot be decoded. It may be truncated or damaged.\nCopy or export the recording again.`,
    );
  }

  const originSeconds = Number(first.start_time) || 0;
  // Matroska gives the time stamp of its end, where others give a length.
  const offset = container.startsWith('matroska') ? 0 : Number(format.start_time) || 0;
  // So does an MP4 that starts late, in some versions of ffmpeg, though its streams give their lengths.
  const streamEnd = Math.max(
    ...streams.map((stream) => Number(stream.start_time) + Number(stream.duration) || 0),
  );
  const isLateMp4 = container.includes('mp4') && offset > 0 && streamEnd > 0;
  const statedEnd = isLateMp4 ? streamEnd : Number(format.duration) + offset;
  const streamEnds = await readEnds(file, statedEnd, signal);
  const used = video ? [video, ...audio] : audio;
  const foundEnd = Math.max(originSeconds, ...used.map((stream) => streamEnds.get(stream.index) ?? 0));
  // A subtitle may outlast the picture, and an MP3 or AAC stream with no header has only a guessed length.
  const anyEnd = Math.max(foundEnd, ...streamEnds.values());
  const isGuess =
    ['aac', 'ac3', 'mpeg', 'mpegts'].includes(container) || (container === 'mp3' && !originSeconds);
  if (foundEnd <= originSeconds || (!isGuess && statedEnd - anyEnd > MISSING_TOLERANCE_SECONDS)) {
    const stated = statedEnd > 0 ? `it should be ${(statedEnd - originSeconds).toFixed(1)} s long, but ` : '';
    throw new InputError(
      `${file} is truncated: ${stated}its data ends at ${(foundEnd - originSeconds).toFixed(1)} s.\n` +
        'Copy or download it again. To use what is there, run: ffmpeg -i RECORDING -c copy whole.mkv',
    );
  }

  const toMs = (end: number): number => Math.round((end - originSeconds) * 1000);
  const durationMs = toMs(isGuess || !(statedEnd > 0) || anyEnd > foundEnd ? foundEnd : statedEnd);
  return {
    file: path.resolve(file),
    container,
    originSeconds,
    durationMs,
    video: video
      ? describeVideo(
          // Many files are flagged as progressive although their frames are interlaced.
          frames.some((frame) => frame.stream_index === video.index && frame.interlaced_frame)
            ? { ...video, field_order: 'tt' }
            : video,
          toMs(streamEnds.get(video.index) ?? originSeconds + (Number(video.duration) || 0)),
        )
      : null,
    audio: audio.map((stream) => ({
      streamIndex: stream.index,
      codec: stream.codec_name ?? 'unknown',
      channels: stream.channels!,
      isDefault: Boolean(stream.disposition?.default),
      label: stream.tags?.title ?? stream.tags?.language,
    })),
  };
}

async function readHeader(file: string, signal?: AbortSignal): Promise<Probed> {
  try {
    const { stdout } = await ffprobe(
      ['-show_streams', '-show_format', ...FIRST_KEYFRAME, '-of', 'json', fileArg(file)],
      {
        signal,
      },
    );
    return JSON.parse(stdout.toString());
  } catch (error) {
    if (!(error instanceof ProcessError)) throw error;
    const cause = /moov atom not found|End of file/.test(error.stderr)
      ? 'is truncated: its index is missing'
      : 'is not a recording that ffmpeg can read, or is truncated';
    throw new InputError(`${file} ${cause}.\nCopy or export the recording again.`, { cause: error });
  }
}

/** Where the data of each stream really ends. Reads the whole file only if its stated end has nothing. */
async function readEnds(file: string, statedEnd: number, signal?: AbortSignal): Promise<Map<number, number>> {
  const ends = new Map<number, number>();
  const tail = statedEnd > TAIL_SECONDS ? [`${statedEnd - TAIL_SECONDS}%`] : [];
  for (const interval of [...tail, '%']) {
    await readPackets(file, { interval, signal }, ({ streamIndex, endSeconds }) => {
      ends.set(streamIndex, Math.max(endSeconds, ends.get(streamIndex) ?? 0));
    }).catch((error: unknown) => {
      if (!(error instanceof ProcessError)) throw error;
    });
    if (ends.size > 0) break;
  }
  return ends;
}
