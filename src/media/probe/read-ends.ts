import { ProcessError } from '../run-process.ts';
import { readPackets } from './read-packets.ts';

export type Ends = {
  /** The time stamp at which the data of each stream ends, by the stream's index. */
  ends: Map<number, number>;
  /** Whether the time stamps that were read go back, as they do in files joined end to end. */
  restarts: boolean;
  /** Whether they leap forward in all streams at once. */
  leaps: boolean;
  /** Whether the demuxer ran into missing or broken data. */
  isBroken: boolean;
};

const TAIL_SECONDS = 3;
/** Keyframes come in order even where other frames do not, so this need only cover jitter. */
const RESTART_SECONDS = 0.5;
/** ffmpeg's own threshold for a discontinuity. A shorter gap is a drop-out, and keeps its length. */
const LEAP_SECONDS = 10;

/** Where each stream really ends. Reads the whole file only if no end is stated, or that end has nothing. */
export async function readEnds(file: string, statedEnd: number, signal?: AbortSignal): Promise<Ends> {
  const found: Ends = { ends: new Map(), restarts: false, leaps: false, isBroken: false };
  const starts = new Map<number, number>();
  let latest: number | undefined;
  const tail = statedEnd > TAIL_SECONDS ? [`${statedEnd - TAIL_SECONDS}%`] : [];
  for (const interval of [...tail, '%']) {
    const errors = await readPackets(file, { interval, signal }, (packet) => {
      const { streamIndex, startSeconds, endSeconds, keyframe } = packet;
      const before = starts.get(streamIndex) ?? -Infinity;
      found.restarts ||= keyframe && startSeconds < before - RESTART_SECONDS;
      found.leaps ||= startSeconds > (latest ?? Infinity) + LEAP_SECONDS;
      latest = Math.max(latest ?? -Infinity, endSeconds);
      starts.set(streamIndex, Math.max(before, startSeconds));
      found.ends.set(streamIndex, Math.max(endSeconds, found.ends.get(streamIndex) ?? 0));
    }).catch((error: unknown) => {
      if (error instanceof ProcessError) return error.stderr;
      throw error;
    });
    found.isBroken = errors.trim() !== '';
    if (found.ends.size > 0) break;
  }
  return found;
}
