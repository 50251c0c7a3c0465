import { tokenize } from './tokenize.ts';

const sentences = new Intl.Segmenter('und', { granularity: 'sentence' });

/** A description without the sentences that only say its title again. */
export function withoutTitle(description: string, title: string): string {
  const wordsOf = (text: string): string => tokenize(text).join(' ');
  const repeated = wordsOf(title);
  if (!repeated) return description;
  if (wordsOf(description) === repeated) return '';
  // A title may be several sentences, or be followed by a colon and the rest.
  const opens =
    description.startsWith(title) && /^(?:[.:!?] |\s+[-–—“"])/.exec(description.slice(title.length));
  const rest = opens ? description.slice(title.length).replace(/^[-–—.:!?\s]+/, '') : description;
  return Array.from(sentences.segment(rest), ({ segment }) => segment)
    .filter((sentence) => wordsOf(sentence) !== repeated)
    .join('')
    .trim();
}
