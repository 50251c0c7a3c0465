import { clamp, ramp } from '../../numbers/ramp.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { Traits } from '../../text/sentences/sentence-traits.ts';
import { similarity, type Vectorize } from './term-vectors.ts';

/** Sentences compared on each side of a gap. */
const SIDE = 8;
/** Two stretches as alike as this are on one subject. */
const SAME_SUBJECT = 0.15;

/**
 * For each sentence, how likely it is to open a new subject, from 0 to 1. As in TextTiling, the words on either side
 * must differ. That alone is a weak sign in talk, so it counts fully only with a fresh question or a long pause.
 */
export function topicShifts(sentences: Sentence[], traits: Traits[], vectorize: Vectorize): number[] {
  return sentences.map((sentence, at) => {
    const before = sentences[at - 1];
    if (!before) return 1;
    const likeness = similarity(
      vectorize(sentences.slice(Math.max(0, at - SIDE), at)),
      vectorize(sentences.slice(at, at + SIDE)),
    );
    const { question, leaning, fragment } = traits[at]!;
    const newTurn = before.speaker !== sentence.speaker;
    const asksAnew = question && !fragment && (newTurn || !sentence.speaker) && sentence.tokens.length > 5;
    const cue = 0.25 + (asksAnew ? 0.5 : 0) + 0.35 * ramp(sentence.startMs - before.endMs, 600, 1500);
    const answers = traits[at - 1]!.question;
    return answers
      ? 0
      : (1 - ramp(likeness, SAME_SUBJECT / 3, SAME_SUBJECT)) * clamp(cue) * (1 - leaning / 2);
  });
}
