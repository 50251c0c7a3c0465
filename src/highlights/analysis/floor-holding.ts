import type { Language } from '../../text/languages/language.ts';
import { ramp } from '../../numbers/ramp.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';

/** A turn under the first length is a remark, and one over the second is someone explaining. */
const REMARK_MS = 15_000;
const EXPLANATION_MS = 90_000;

/**
 * For each sentence, from 0 to 1, how much it is part of what the audience came for: a long turn, by someone who
 * talks much and is not the host. Where no speakers are named, only the turn's length is known.
 */
export function floorHolding(sentences: Sentence[], turnStart: number[], language: Language): number[] {
  const spoken = new Map<string | undefined, number>();
  for (const { speaker, tokens } of sentences)
    spoken.set(speaker, (spoken.get(speaker) ?? 0) + tokens.length);
  const most = Math.max(1, ...spoken.values());
  const host = sentences.find(({ folded }) => language.count('welcome', folded) > 0)?.speaker;
  const turnEndMs = new Map(sentences.map(({ endMs }, at) => [turnStart[at]!, endMs]));

  return sentences.map(({ speaker }, at) => {
    const opener = sentences[turnStart[at]!]!;
    const length = ramp(turnEndMs.get(turnStart[at]!)! - opener.startMs, REMARK_MS, EXPLANATION_MS);
    if (spoken.size < 2) return 0.4 + 0.6 * length;
    return speaker === opener.speaker
      ? (length + Number(speaker !== host) + spoken.get(speaker)! / most) / 3
      : 0;
  });
}
