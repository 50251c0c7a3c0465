import path from 'node:path';
import { InputError } from '../../errors.ts';
import { checkInputFile } from '../../files/check-input-file.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import type { ProbedStream } from './describe-video.ts';
import { ffprobe, fileArg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';
import { surveySound } from '../sound/survey-sound.ts';
import { soundNotes } from '../sound/sound-notes.ts';
import { chooseVideoStream } from './choose-video-stream.ts';
import { continuousCopy } from './continuous-copy.ts';
import { describePicture } from './describe-picture.ts';
import { isUnindexed } from './is-unindexed.ts';
import { measureLength } from './measure-length.ts';
import { probeOnce } from './probe-once.ts';
import { timeStampsJump } from './time-stamps-jump.ts';
import type { JobOptions } from '../../job.ts';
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
const REMEMBERED = 64;

const known = new Map<string, MediaInfo>();

/**
 * Describes a recording, and refuses one that is missing, empty, unreadable or cut short. `onWarning` hears what is
 * odd about it and about the sound track in use, and what is done about that.
 */
export async function probeMedia(
  file: string,
  { signal, onWarning, audioTrack }: JobOptions & { audioTrack?: number } = {},
): Promise<MediaInfo> {
  await checkInputFile(file, 'recording');
  const key = await fileFingerprint(file);
  const info = known.get(key) ?? (await probeOnce(file, () => probe(file, signal)));
  known.set(key, info);
  if (known.size > REMEMBERED) known.delete(known.keys().next().value!);
  for (const note of [...(info.notes ?? []), ...soundNotes(info, audioTrack)])
    onWarning?.(`${file}: ${note}`);
  return info;
}

async function probe(file: string, signal?: AbortSignal): Promise<MediaInfo> {
  const header = await readHeader(file, signal);
  const container = header.format?.format_name ?? '';
  if (!isUnindexed(container) || !(await timeStampsJump(file, signal))) return describe(file, header, signal);
  const copy = await continuousCopy({ file, container }, signal);
  const info = await describe(copy, await readHeader(copy, signal), signal);
  const note = `its time stamps jump, as in files joined end to end. The parts are read one after another, ${(info.durationMs / 1000).toFixed(1)} s in all.`;
  return { ...info, file: path.resolve(file), isJoined: true, notes: [note, ...info.notes!] };
}

async function describe(file: string, header: Probed, signal?: AbortSignal): Promise<MediaInfo> {
  const { streams = [], frames = [], format = {} } = header;
  const container = format.format_name ?? '';
  const video = chooseVideoStream(streams);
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
  const used = video ? [video, ...audio] : audio;
  const length = await measureLength(file, { format, streams, used, originSeconds }, signal);
  const picture =
    video &&
    (await describePicture(
      file,
      // Many files are flagged as progressive although their frames are interlaced.
      frames.some((frame) => frame.stream_index === video.index && frame.interlaced_frame)
        ? { ...video, field_order: 'tt' }
        : video,
      { container, streams, endSeconds: length.ends.get(video.index), signal },
    ));
  const media: MediaInfo = {
    file: path.resolve(file),
    container,
    originSeconds,
    durationMs: length.durationMs,
    video: picture?.video ?? null,
    notes: [...length.notes, ...(picture?.notes ?? [])],
    audio: audio.map((stream) => ({
      streamIndex: stream.index,
      codec: stream.codec_name ?? 'unknown',
      channels: stream.channels!,
      sampleRate: Number(stream.sample_rate) || undefined,
      isDefault: Boolean(stream.disposition?.default),
      label: stream.tags?.title ?? stream.tags?.language,
    })),
  };
  return { ...media, audio: await surveySound(media, signal) };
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
