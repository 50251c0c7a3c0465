import { bestPath } from '../../../numbers/best-path.ts';
import type { TimeRange } from '../../../text/word.ts';
import type { Group } from '../cluster/likeness.ts';
import type { VoiceStep } from '../embed/voice-encoder.ts';
import { scoreByCepstra, scoreByEmbedding } from './score-words.ts';

/** A word's time, and what it costs for another speaker to take over at it. */
export type Slot = TimeRange & { changeCost: number };

/** The cepstra's share of a word's score. */
const CEPSTRA_WEIGHT = 0.6;

/** For each word, in time order, the index of the group whose voice says it. */
export function assignWords(words: Slot[], steps: VoiceStep[], groups: Group[]): number[] {
  if (groups.length < 2) return words.map(() => 0);
  const byCepstra = scoreByCepstra(words, steps, groups);
  const scores = scoreByEmbedding(words, steps, groups).map((own, word) =>
    own.map((score, group) => (1 - CEPSTRA_WEIGHT) * score + CEPSTRA_WEIGHT * byCepstra[word]![group]!),
  );
  return bestPath(scores, (at) => words[at]!.changeCost);
}
