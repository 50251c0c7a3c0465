import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { Analysis } from '../analysis/analyze.ts';
import { similarity } from '../analysis/term-vectors.ts';

/** Sentences compared on each side of a sentence, for its own ties and for a change of subject. */
const NEAR = 3;
const WIDE = 8;

/** The place of the feature that says that a new speaker starts the sentence. */
export const NEW_SPEAKER = 1;

/** A count on a scale where ordinary values lie between 0 and 1. */
const scaled = (count: number): number => Math.log1p(count) / 5;

/**
 * What the sentence model is told of each sentence besides its words. None of it depends on the language's vocabulary
 * or on pauses. The order is fixed by the weights: six values about speakers, three about punctuation, then the rest.
 */
export function sentenceFeatures({
  sentences,
  traits,
  turnStart,
  housekeeping,
  vectorize,
  gist,
}: Analysis): number[][] {
  const spoken = new Map<string | undefined, number>();
  const wordsBefore = [0];
  for (const { speaker, tokens } of sentences) {
    spoken.set(speaker, (spoken.get(speaker) ?? 0) + tokens.length);
    wordsBefore.push(wordsBefore.at(-1)! + tokens.length);
  }
  const most = Math.max(1, ...spoken.values());
  const turnEnd = new Map(turnStart.map((start, at) => [start, at]));

  return sentences.map(({ text, tokens, terms, speaker, words }, at) => {
    const { question, replies, leaning, stumbles, asides, points, fragment, promises, concludes } =
      traits[at]!;
    const around = (from: number, to: number): Map<string, number> =>
      vectorize(sentences.slice(Math.max(0, at + from), at + to));
    const own = around(0, 1);
    const aboutSpeakers = [
      1,
      Number(speaker !== sentences[at - 1]?.speaker),
      Number(speaker !== sentences[at + 1]?.speaker),
      spoken.get(speaker)! / most,
      scaled(wordsBefore[at]! - wordsBefore[turnStart[at]!]!),
      scaled(wordsBefore[turnEnd.get(turnStart[at]!)! + 1]! - wordsBefore[at + 1]!),
    ];
    return [
      ...aboutSpeakers.map((value) => (spoken.size > 1 ? value : 0)),
      Number(question),
      Number(endsSentence(words.at(-1)!.text)),
      Number(/^\P{L}*\p{Ll}/u.test(text)),
      scaled(tokens.length),
      terms.length / (tokens.length + 1),
      at / sentences.length,
      3 * similarity(own, around(-NEAR, 0)),
      3 * similarity(own, around(1, NEAR + 1)),
      3 * similarity(around(-WIDE, 0), around(0, WIDE)),
      3 * similarity(own, gist),
      leaning,
      ...[replies, fragment, promises, concludes, asides > 0, housekeeping[at]].map(Number),
      ...[stumbles, points].map((count) => Math.min(1, (5 * count) / (tokens.length + 5))),
    ];
  });
}
