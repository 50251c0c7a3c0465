import { ramp } from '../../numbers/ramp.ts';
import type { Sentence } from './find-sentences.ts';
import type { Traits } from './sentence-traits.ts';

const SHORTEST_MS = 1200;
const LONGEST_MS = 13_000;
/** A line longer than this starts to be a passage. */
const BRISK_MS = 6000;

/** How well a sentence would do on its own, as a cold open or a quote. 0 if it would not do at all. */
export function lineQuality(
  { sentences, traits }: { sentences: Sentence[]; traits: Traits[] },
  at: number,
): number {
  const { startMs, endMs, closure, terms, tokens } = sentences[at]!;
  const { points, stumbles, leaning, asides, grab } = traits[at]!;
  const [before, next, lengthMs] = [sentences[at - 1], sentences[at + 1], endMs - startMs];
  const overlaps = (before && before.endMs > startMs) || (next && next.startMs < endMs);
  if (lengthMs < SHORTEST_MS || lengthMs > LONGEST_MS || terms.length === 0 || overlaps) return 0;
  const worth = 0.2 + grab + 4 * (points / (tokens.length + 8));
  const whole = (0.1 + Math.min(closure, before?.closure ?? 1)) * (1 - 0.6 * leaning);
  return (worth * whole * (1 - 0.6 * ramp(lengthMs, BRISK_MS, LONGEST_MS))) / (1 + stumbles / 2 + asides);
}
