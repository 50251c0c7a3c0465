import type { Rect } from '../../clip/geometry/rect.ts';
import { median, quantile, round, sum } from '../../numbers/statistics.ts';
import { overlapShare, toFractions } from '../../clip/geometry/rect.ts';
import { findGlyphs, type Glyph } from './find-glyphs.ts';
import type { Luma } from './luma.ts';

/** A line of text, in fractions of the frame. It is found, not read. */
export type TextLine = Rect & {
  /** Its font size, as a fraction of the frame's height. */
  size: number;
  letters: number;
  /** The difference in brightness between ink and ground, out of 255. */
  contrast: number;
};

const MIN_LETTERS = 3;
/** In glyph heights: the widest space within a word, and between the words of a line. */
const GAP = { letters: 0.9, words: 1.5 };
/** Capitals and ascenders are about this share of the font size. */
const CAP_HEIGHT = 0.72;
const MAX_LINES = 160;

const heightOf = ({ top, bottom }: Glyph): number => bottom - top;
const lettersIn = (glyph: Glyph): number =>
  Math.max(1, Math.round((glyph.right - glyph.left) / heightOf(glyph) / 0.9));

/** Finds horizontal text in any script: glyphs of one polarity and about one height that stand on one line. */
export function findTextLines(picture: Luma): TextLine[] {
  const glyphs = findGlyphs(picture).sort((a, b) => a.left - b.left);
  const words = [true, false].flatMap((isLight) =>
    chain(glyphs.filter((glyph) => glyph.isLight === isLight)),
  );
  const found = joinWords(words.filter(isAligned)).map(describe).filter(looksWritten);
  // The holes and outlines of letters make a second, poorer line in the other polarity.
  const lines: TextLine[] = [];
  for (const line of found.sort((a, b) => b.letters * b.size - a.letters * a.size)) {
    if (lines.length < MAX_LINES && lines.every((other) => overlapShare(line, other) < 0.5)) lines.push(line);
  }
  return lines.map((line) => ({
    ...line,
    ...toFractions(line, picture),
    size: round(line.size / picture.height, 4),
  }));
}

/** Chains glyphs, which are sorted from the left, each to the nearest one before it that could be of its word. */
function chain(glyphs: Glyph[]): Glyph[][] {
  const chains: Glyph[][] = [];
  let open: Glyph[][] = [];
  glyphs.forEach((glyph, index) => {
    if (index % 32 === 0)
      open = open.filter((each) => glyph.left - each.at(-1)!.right < 2 * heightOf(each.at(-1)!));
    const before = open.find((each) => follows(each.at(-1)!, glyph));
    if (before) before.push(glyph);
    else open.push(chains[chains.push([glyph]) - 1]!);
  });
  return chains;
}

function follows(last: Glyph, glyph: Glyph): boolean {
  const shared = Math.min(last.bottom, glyph.bottom) - Math.max(last.top, glyph.top);
  if (shared <= 0) return false;
  const [short, tall] = [
    Math.min(heightOf(last), heightOf(glyph)),
    Math.max(heightOf(last), heightOf(glyph)),
  ];
  const gap = glyph.left - last.right;
  return shared > 0.6 * short && tall < 2.1 * short && gap < GAP.letters * tall && gap > -0.35 * short;
}

/** Whether most glyphs share a baseline, or a headline as in Devanagari. Leaves and crowds do not. */
function isAligned(word: Glyph[]): boolean {
  if (word.length === 1) return lettersIn(word[0]!) > 1;
  const tolerance = Math.max(1, 0.08 * median(word.map(heightOf)));
  return (['bottom', 'top'] as const).some((side) => {
    const line = median(word.map((glyph) => glyph[side]));
    return word.filter((glyph) => Math.abs(glyph[side] - line) <= tolerance).length > 0.6 * word.length;
  });
}

function joinWords(words: Glyph[][]): Glyph[][] {
  const lines: { glyphs: Glyph[]; right: number; base: number; height: number }[] = [];
  for (const word of words.sort((a, b) => a[0]!.left - b[0]!.left)) {
    const { left, isLight } = word[0]!;
    const base = median(word.map(({ bottom }) => bottom));
    const height = Math.max(...word.map(heightOf));
    const right = word.at(-1)!.right;
    const line = lines.find((each) => {
      const tall = Math.max(height, each.height);
      return (
        Math.abs(each.base - base) < 0.3 * tall &&
        left - each.right < GAP.words * tall &&
        left - each.right > -0.3 * tall &&
        tall < 1.8 * Math.min(height, each.height) &&
        each.glyphs[0]!.isLight === isLight
      );
    });
    if (line) Object.assign(line, { glyphs: [...line.glyphs, ...word], right, base });
    else lines.push({ glyphs: word, right, base, height });
  }
  return lines.map(({ glyphs }) => glyphs).filter(hasLetterShapes);
}

/** Bars, blinds and windows stand in a row too, but each is one stroke wide on every row. */
function hasLetterShapes(glyphs: Glyph[]): boolean {
  const strokes = sum(glyphs.map(({ runs }) => runs)) / sum(glyphs.map(heightOf));
  return glyphs.length > 1 && strokes > 1.2;
}

/** In pixels. */
function describe(glyphs: Glyph[]): TextLine {
  const [x, y] = [glyphs[0]!.left, Math.min(...glyphs.map(({ top }) => top))];
  return {
    x,
    y,
    width: Math.max(...glyphs.map(({ right }) => right)) - x,
    height: Math.max(...glyphs.map(({ bottom }) => bottom)) - y,
    size: quantile(glyphs.map(heightOf), 0.85) / CAP_HEIGHT,
    letters: sum(glyphs.map(lettersIn)),
    contrast: Math.round(sum(glyphs.map(({ contrast }) => contrast)) / sum(glyphs.map(({ runs }) => runs))),
  };
}

const looksWritten = ({ letters, width, height, size }: TextLine): boolean =>
  letters >= MIN_LETTERS && width > 1.5 * height && height < 1.5 * size;
