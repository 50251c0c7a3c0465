import type { TimeRange } from '../../text/word.ts';
import type { Levels } from '../sound/loud-runs.ts';

/** A part may end this share of its length early, to end in a pause. */
const SEARCHED_SHARE = 0.2;
/** Longer than any silence inside a word. */
const PAUSE_MS = 400;

/** Cuts a range into parts of at most `longestMs` that meet in the quietest moments, so that no word is split. */
export async function splitAtPauses(
  range: TimeRange,
  longestMs: number,
  levelsOf: (range: TimeRange) => Promise<Levels>,
): Promise<TimeRange[]> {
  const parts: TimeRange[] = [];
  let { startMs } = range;
  while (range.endMs - startMs > longestMs) {
    const searched = { startMs: startMs + longestMs * (1 - SEARCHED_SHARE), endMs: startMs + longestMs };
    const endMs = searched.startMs + quietestMs(await levelsOf(searched));
    parts.push({ startMs, endMs });
    startMs = endMs;
  }
  return [...parts, { startMs, endMs: range.endMs }];
}

function quietestMs({ stepMs, decibels }: Levels): number {
  const steps = PAUSE_MS / stepMs;
  let best = { from: 0, power: Infinity };
  for (let from = 0; from + steps <= decibels.length; from++) {
    const power = decibels.slice(from, from + steps).reduce((sum, level) => sum + 10 ** (level / 10), 0);
    if (power < best.power) best = { from, power };
  }
  return best.from * stepMs + PAUSE_MS / 2;
}
