import sharp from 'sharp';
import type { Rect } from '../../../src/clip/geometry/rect.ts';
import { CANVAS, inFractions } from './stage.ts';

/** Seeded choices, so that a seed always stages the same recording. */
export type Dice = {
  between: (low: number, high: number) => number;
  pick: <Item>(items: readonly Item[]) => Item;
  words: (count: number) => string;
};

const VOCABULARIES = [
  'growth margin teams ship faster when review takes less than one day and every release has an owner who reads the numbers',
  'die Kosten sinken wenn jede Gruppe ihre Zahlen kennt und früh über Fehler spricht bevor sie größer werden',
  'расходы падают когда каждая команда знает свои цифры и рано говорит об ошибках',
].map((text) => text.split(' '));

export function dice(seed: number): Dice {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(next() * items.length)]!;
  const vocabulary = pick([VOCABULARIES[0]!, ...VOCABULARIES]);
  return {
    between: (low, high) => 2 * Math.round((low + next() * (high - low)) / 2),
    pick,
    words: (count) =>
      Array.from({ length: count }, () => pick(vocabulary))
        .join(' ')
        .replace(/^./, (first) => first.toUpperCase()),
  };
}

export const rect = ({ x, y, width, height }: Rect, fill: string, more: string = ''): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}" ${more}/>`;
export const ground = (fill: string): string => rect({ x: 0, y: 0, ...CANVAS }, fill);

export type Type = { size: number; fill: string; family?: string; more?: string };
/** A line of text, with where it is in fractions of the canvas. */
export type Written = { svg: string; box: Rect & { fontSize: number } };

export const text = (
  words: string,
  x: number,
  baseline: number,
  { size, fill, family = 'sans-serif', more = '' }: Type,
): string =>
  `<text x="${x}" y="${baseline}" font-size="${size}" font-family="${family}" fill="${fill}" xml:space="preserve" ${more}>${words}</text>`;

/** Fonts differ between machines, so a line is measured by drawing it. Words are dropped until it fits `room`. */
export async function write(
  words: string,
  x: number | 'centre',
  baseline: number,
  type: Type,
  room: number = 1800,
): Promise<Written> {
  const alone = `<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="${2 * type.size}">${text(words, 10, 1.4 * type.size, type)}</svg>`;
  const { width } = (await sharp(Buffer.from(alone)).trim().raw().toBuffer({ resolveWithObject: true })).info;
  if (width > room && words.includes(' ')) return write(words.replace(/ \S*$/, ''), x, baseline, type, room);
  const left = x === 'centre' ? (CANVAS.width - width) / 2 : x;
  const box = inFractions({ x: left, y: baseline - 0.75 * type.size, width, height: 0.95 * type.size });
  return { svg: text(words, left, baseline, type), box: { ...box, fontSize: type.size / CANVAS.height } };
}

export const drawn = (lines: Written[]): string => lines.map(({ svg }) => svg).join('');
