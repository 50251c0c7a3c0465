import type { TimeRange } from '../../text/word.ts';
import type { StreamReading } from './read-stretch.ts';

/** Frames further apart than this have lost some between them, unless the recording's rate varies. */
const LONGEST_STEP_MS = 300;
/** A step of this many usual ones has room for a frame. */
const SKIPPED_STEPS = 1.5;
/** Damage that pauses for less is told as one stretch. */
const JOINED_MS = 1000;

/** The stretches between frames, and between them and the ends of `within`. */
function stepsOf(frames: number[], within: TimeRange): TimeRange[] {
  const inside = frames.filter((ms) => ms > within.startMs && ms < within.endMs).sort((a, b) => a - b);
  return [within.startMs, ...inside].map((startMs, at) => ({ startMs, endMs: inside[at] ?? within.endMs }));
}

const lengthOf = ({ startMs, endMs }: TimeRange): number => endMs - startMs;

/** Where none of these frames fall, for longer than any stream pauses. */
export const findHoles = (frames: number[], within: TimeRange): TimeRange[] =>
  stepsOf(frames, within).filter((step) => lengthOf(step) > LONGEST_STEP_MS);

/** Where a stream that gave errors lost something: a packet gave no frame or a faulty one, or frames are missing. */
export function findLosses(
  { packets, frames, faulty }: StreamReading,
  within: TimeRange,
  isRegular: boolean,
): TimeRange[] {
  const steps = stepsOf(frames, within);
  const lengths = steps.map(lengthOf).sort((a, b) => a - b);
  const usualMs = Math.min(lengths[Math.floor(lengths.length / 2)]!, LONGEST_STEP_MS);
  const holdsPacket = ({ startMs, endMs }: TimeRange): boolean =>
    packets.some((ms) => ms > startMs + usualMs / 2 && ms < endMs - usualMs / 2);
  return joinStretches([
    ...steps.filter((step) => lengthOf(step) > SKIPPED_STEPS * usualMs && holdsPacket(step)),
    ...(isRegular ? findHoles(frames, within) : []),
    ...faulty
      .filter((ms) => ms >= within.startMs && ms < within.endMs)
      .map((startMs) => ({ startMs, endMs: Math.min(within.endMs, startMs + usualMs) })),
  ]);
}

export function joinStretches(stretches: TimeRange[], reachMs: number = JOINED_MS): TimeRange[] {
  const joined: TimeRange[] = [];
  for (const { startMs, endMs } of stretches.toSorted((a, b) => a.startMs - b.startMs)) {
    const last = joined.at(-1);
    if (last && startMs - last.endMs <= reachMs) last.endMs = Math.max(last.endMs, endMs);
    else joined.push({ startMs, endMs });
  }
  return joined;
}
