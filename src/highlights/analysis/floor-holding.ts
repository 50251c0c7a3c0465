import type { Language } from '../languages/language.ts';
import { ramp } from '../scoring/ramp.ts';
import type { Sentence } from './find-sentences.ts';

/** Another's "right" or "mm-hmm" does not end a turn. */
const BACKCHANNEL_WORDS = 3;
/** A turn under the first length is a remark, and one over the second is someone explaining. */
const REMARK_MS = 15_000;
const EXPLANATION_MS = 90_000;

/**
 * For each sentence, from 0 to 1, how much it is part of what the audience came for: a long turn, by someone who
 * talks much and is not the host. With one speaker, or none named, it is the same throughout.
 */
export function floorHolding(sentences: Sentence[], language: Language): number[] {
  const spoken = new Map<string | undefined, number>();
  for (const { speaker, tokens } of sentences)
    spoken.set(speaker, (spoken.get(speaker) ?? 0) + tokens.length);
  if (spoken.size < 2) return sentences.map(() => 1);
  const most = Math.max(1, ...spoken.values());
  const welcome = sentences.find(({ folded }) => language.count('welcome', folded) > 0);

  const turns: Sentence[][] = [];
  for (const sentence of sentences) {
    const turn = turns.at(-1);
    if (turn && (turn[0]!.speaker === sentence.speaker || sentence.tokens.length <= BACKCHANNEL_WORDS))
      turn.push(sentence);
    else turns.push([sentence]);
  }
  return turns.flatMap((turn) => {
    const { speaker, startMs } = turn[0]!;
    const length = ramp(turn.at(-1)!.endMs - startMs, REMARK_MS, EXPLANATION_MS);
    const guest = welcome && speaker === welcome.speaker ? 0 : 1;
    const holding = (length + guest + spoken.get(speaker)! / most) / 3;
    return turn.map((sentence) => (sentence.speaker === speaker ? holding : 0));
  });
}
