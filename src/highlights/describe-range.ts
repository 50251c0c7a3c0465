import { isHeard } from '../clip/words/clip-words.ts';
import type { Speech } from '../text/languages/language-of-speech.ts';
import type { TimeRange } from '../text/word.ts';
import { analyze } from './analysis/analyze.ts';
import type { Highlight } from './highlight.ts';
import { passageScorer } from './scoring/passage-scorer.ts';
import { toHighlight } from './to-highlight.ts';
import { clipId } from './wording/clip-id.ts';

const REASON = 'Chosen by its times.';

/**
 * Gives a range that the user chose its title, hook and the rest, from the words spoken in it alone. `index` counts
 * from 0. The range is not moved. Where nobody speaks, the title is "Clip 1" and the other texts are empty.
 */
export function describeRange(transcript: Speech | undefined, range: TimeRange, index: number): Highlight {
  const segments = [{ startMs: range.startMs, endMs: range.endMs }];
  const words = transcript?.words.filter((word) => isHeard(word, range)) ?? [];
  const analysis = analyze({ ...transcript, words }, transcript?.words);
  if (analysis.sentences.length === 0) {
    return {
      id: clipId(index, ''),
      segments,
      score: 0,
      scoreParts: { hook: 0, selfContained: 0, payoff: 0, quotability: 0, relevance: 0 },
      title: `Clip ${index + 1}`,
      reason: REASON,
      hook: '',
      keywords: [],
      description: '',
      hashtags: [],
    };
  }
  const span = { first: 0, last: analysis.sentences.length - 1 };
  const passage = { ...span, ...passageScorer(analysis)(span), lengthMs: range.endMs - range.startMs };
  return { ...toHighlight(analysis, { passages: [passage], segments, index }), reason: REASON };
}
