import type { Size } from '../../clip/geometry/rect.ts';
import { ffprobe, fileArg } from '../ffmpeg.ts';
import { ProcessError } from '../run-process.ts';
import type { ProbedStream } from './describe-video.ts';
import { isUnindexed } from './is-unindexed.ts';

export type StoredSize = Size & { sample_aspect_ratio?: string };
type Span = { container: string; startSeconds: number; endSeconds: number; signal?: AbortSignal };

/** The codecs of browsers, calls and broadcasts, which may change size at any keyframe. */
const RESIZABLE = ['h264', 'hevc', 'vp8', 'vp9', 'av1', 'mpeg2video'];
const SAMPLES = { least: 3, most: 12, everySeconds: 2 };
/** How far to read for a keyframe where a seek lands between two. */
const KEYFRAME_REACH_SECONDS = 4;
/** A size that is seen less than this is not worth scaling the whole recording up to. */
const LEAST_SHARE = 0.15;

/** The picture's size at keyframes spread over the recording. */
export async function surveySizes(file: string, stream: ProbedStream, span: Span): Promise<StoredSize[]> {
  if (!RESIZABLE.includes(stream.codec_name ?? '')) return [];
  const seconds = span.endSeconds - span.startSeconds;
  const count = Math.min(SAMPLES.most, Math.max(SAMPLES.least, Math.ceil(seconds / SAMPLES.everySeconds)));
  const reach = isUnindexed(span.container)
    ? Math.min(KEYFRAME_REACH_SECONDS, seconds / count).toFixed(3)
    : '#1';
  const intervals = Array.from(
    { length: count },
    (_, index) => `${(span.startSeconds + (seconds * (index + 0.5)) / count).toFixed(3)}%+${reach}`,
  );
  const keyframes = ['-select_streams', String(stream.index), '-skip_frame', 'nokey'];
  const entries = ['-show_entries', 'frame=width,height,sample_aspect_ratio', '-of', 'json'];
  try {
    const args = [...keyframes, '-read_intervals', intervals.join(), ...entries, fileArg(file)];
    const { frames = [] } = JSON.parse((await ffprobe(args, span)).stdout.toString());
    return (frames as StoredSize[]).map(({ width, height, sample_aspect_ratio }) => ({
      width,
      height,
      sample_aspect_ratio,
    }));
  } catch (error) {
    // A file that cannot be sought in keeps the size that its header gives.
    if (error instanceof ProcessError) return [];
    throw error;
  }
}

/** The largest lasting size of the commonest shape: a call starts small, and grows as the connection allows. */
export function chooseSize(sizes: StoredSize[]): StoredSize {
  const shapeOf = ({ width, height }: Size): number => Math.round((10 * width) / height);
  const count = (isAlike: (other: Size) => boolean): number => sizes.filter(isAlike).length;
  const ofShape = (size: Size): number => count((other) => shapeOf(other) === shapeOf(size));
  const shape = shapeOf(sizes.toSorted((a, b) => ofShape(b) - ofShape(a))[0]!);
  const largestFirst = sizes.filter((size) => shapeOf(size) === shape).sort((a, b) => b.width - a.width);
  return largestFirst[Math.ceil(largestFirst.length * LEAST_SHARE) - 1]!;
}
