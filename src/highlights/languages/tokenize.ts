import { hasUnspacedScript } from '../../text/normalize-words.ts';

const RUN = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,199}(?:'\p{L}+)?/gu;
const segmenter = new Intl.Segmenter('und', { granularity: 'word' });

/** Text as it is compared: in lower case, with one kind of apostrophe and one way to write an accent. */
export const fold = (text: string): string =>
  text.normalize('NFKC').toLowerCase().replaceAll('’', "'").trim();

/** The folded words of a text, without punctuation. */
export function tokenize(text: string): string[] {
  // The segmenter is slow, and slower the longer its input, so it sees only the runs that need it.
  return (fold(text).match(RUN) ?? []).flatMap((run) =>
    hasUnspacedScript(run) ? Array.from(segmenter.segment(run), ({ segment }) => segment) : run,
  );
}
