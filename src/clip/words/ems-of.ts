/** A bold letter's width in em, on the large side. Characters past the Western scripts are mostly a whole em wide. */
const WIDTH = { letter: 0.66, other: 1.1 };

/** An estimate of a line's length in em, for laying out without a browser. */
export const emsOf = (line: string): number =>
  [...line].reduce((sum, character) => sum + (character > '\u2000' ? WIDTH.other : WIDTH.letter), 0);
