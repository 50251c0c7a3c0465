import type { Analysis } from '../analysis/analyze.ts';
import { ramp } from '../../numbers/ramp.ts';

/** A set-up or a punchline is no longer than this. */
const NEAR_MS = 10_000;
/** A pause this long is a breath between thoughts. */
const BREATH_MS = [400, 2000] as const;
/** Sentences searched for a shared word, outside a clip and inside it. */
const OUTSIDE = 2;
const INSIDE = 6;

/** From 0 to 1: how much the talk rests before this sentence, at a new subject, a new turn or a long pause. */
export function restBefore({ sentences, turnStart, topicShift }: Analysis, at: number): number {
  const [sentence, before] = [sentences[at], sentences[at - 1]];
  if (!sentence || !before) return 1;
  return Math.max(
    topicShift[at]!,
    turnStart[at] === at ? 0.8 : 0,
    ramp(sentence.startMs - before.endMs, ...BREATH_MS),
  );
}

/**
 * From 0 to 1: how much deeper a rest lies a few seconds outside a clip that starts (-1) or ends (1) on this
 * sentence. What is left out before it is the set-up of the clip, or its punchline.
 */
export function missedRest(analysis: Analysis, at: number, direction: -1 | 1): number {
  const { sentences } = analysis;
  const restBeyond = (index: number): number => restBefore(analysis, direction < 0 ? index : index + 1);
  const edgeMs = (index: number): number => sentences[index]![direction < 0 ? 'startMs' : 'endMs'];
  let deepest = 0;
  for (let step = 1; step <= INSIDE; step++) {
    const other = at + step * direction;
    if (!sentences[other] || Math.abs(edgeMs(other) - edgeMs(at)) > NEAR_MS) break;
    if (sentences[other].terms.length > 0) deepest = Math.max(deepest, restBeyond(other));
  }
  return Math.max(0, deepest - restBeyond(at));
}

/**
 * From 0 to 1: how much a first (-1) or last (1) sentence speaks of things that come up just outside the clip and
 * not inside it. Such a sentence closes the thought before, or opens the next.
 */
export function belongsOutside({ sentences }: Analysis, at: number, direction: -1 | 1): number {
  const termsWithin = (count: number, side: number): Set<string> =>
    new Set(
      (side < 0
        ? sentences.slice(Math.max(0, at - count), at)
        : sentences.slice(at + 1, at + 1 + count)
      ).flatMap(({ terms }) => terms),
    );
  const [outside, inside] = [termsWithin(OUTSIDE, direction), termsWithin(INSIDE, -direction)];
  const own = [...new Set(sentences[at]!.terms)];
  const ties = own.filter((term) => inside.has(term)).length;
  const strays = own.filter((term) => outside.has(term) && !inside.has(term)).length;
  return strays / (strays + ties + 0.5);
}
