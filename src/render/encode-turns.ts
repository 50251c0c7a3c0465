import { availableParallelism } from 'node:os';
import { usableMemory } from '../media/usable-memory.ts';

/** Runs encodes in the order asked, no more at a time than the machine can take. Two that are light count as one. */
export type EncodeTurn = <Result>(
  encode: () => Promise<Result>,
  weight: { isLight: boolean },
) => Promise<Result>;

/** One ffmpeg keeps about this many cores busy, and needs about this much memory for three aspects. */
const CORES_PER_ENCODE = 6;
const BYTES_PER_ENCODE = 2 * 2 ** 30;

/**
 * How many light encodes this machine runs at once. One alone leaves a tenth of its cores idle, as it starts, as it
 * ends, and while its encoder waits for its decoder.
 */
export function countLanes(): number {
  const byCores = Math.max(1, Math.round(availableParallelism() / CORES_PER_ENCODE));
  const encodes = Math.min(byCores, Math.floor(usableMemory() / BYTES_PER_ENCODE));
  return encodes === 0 || availableParallelism() === 1 ? 1 : 2 * encodes;
}

export function createEncodeTurns(lanes: number): EncodeTurn {
  const waiting: { needs: number; start: () => void }[] = [];
  let free = lanes;
  function admit(): void {
    while (waiting[0] && waiting[0].needs <= free) {
      free -= waiting[0].needs;
      waiting.shift()!.start();
    }
  }

  return async (encode, { isLight }) => {
    const needs = isLight ? 1 : Math.min(2, lanes);
    await new Promise<void>((start) => {
      waiting.push({ needs, start });
      admit();
    });
    try {
      return await encode();
    } finally {
      free += needs;
      admit();
    }
  };
}
