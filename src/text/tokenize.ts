import { fold } from './fold.ts';
import { hasUnspacedScript } from './normalize-words.ts';

const RUN = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,199}(?:'\p{L}+)?/gu;
const segmenter = new Intl.Segmenter('und', { granularity: 'word' });

/** The folded words of a text, without punctuation. */
export function tokenize(text: string): string[] {
  // The segmenter is slow, and slower the longer its input, so it sees only the runs that need it.
  return (fold(text).match(RUN) ?? []).flatMap((run) =>
    hasUnspacedScript(run) ? Array.from(segmenter.segment(run), ({ segment }) => segment) : run,
  );
}
