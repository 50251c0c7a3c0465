export type Direction = 'ltr' | 'rtl';

const RIGHT_TO_LEFT =
  /(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** Nothing for a number, a mark or an emoji, which take the direction of the words around them. */
const directionOf = (word: string): Direction | undefined =>
  RIGHT_TO_LEFT.test(word) ? 'rtl' : /\p{L}/u.test(word) ? 'ltr' : undefined;

/** The direction of most of the words. The first letter is a poor guide: many a sentence opens on a brand name. */
export function mainDirection(words: string[]): Direction {
  const count = (direction: Direction): number =>
    words.filter((word) => directionOf(word) === direction).length;
  return count('rtl') > 0 && count('rtl') >= count('ltr') ? 'rtl' : 'ltr';
}

/** The direction of a page, which is `usual` unless all of it runs the other way, and of each of its words. */
export function pageDirections(words: string[], usual: Direction): { page: Direction; words: Direction[] } {
  const own = words.map(directionOf);
  const page = own.includes(usual) ? usual : (own.find(Boolean) ?? usual);
  return {
    page,
    words: own.map((direction, index) => {
      if (direction) return direction;
      const before = own.slice(0, index).findLast(Boolean) ?? page;
      const after = own.slice(index).find(Boolean) ?? page;
      // As in the Unicode algorithm, a number goes with the word before it: "iPhone 15".
      return before === after || /\p{N}/u.test(words[index]!) ? before : page;
    }),
  };
}
