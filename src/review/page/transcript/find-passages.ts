import { lastAtOrBefore } from '../../../clip/time/last-at-or-before.ts';
import { foldLoosely } from '../../../text/fold.ts';
import type { Word } from '../../../text/word.ts';
import type { Passage } from '../../edits/script.ts';

/** Prepares a script for searching, whatever the case, accents and punctuation. */
export function passageFinder(script: Word[]): (query: string) => Passage[] {
  let text = '';
  const offsets = script.map((word) => {
    const offset = text.length;
    text += foldLoosely(word.text);
    return offset;
  });
  const wordAt = (offset: number): number => lastAtOrBefore(offsets, offset, (each) => each);
  return (query) => {
    const wanted = foldLoosely(query).trim().replace(/\s+/g, ' ');
    const found: Passage[] = [];
    for (
      let at = wanted ? text.indexOf(wanted) : -1;
      at >= 0;
      at = text.indexOf(wanted, at + wanted.length)
    ) {
      found.push({ first: wordAt(at), last: wordAt(at + wanted.length - 1) });
    }
    return found;
  };
}
