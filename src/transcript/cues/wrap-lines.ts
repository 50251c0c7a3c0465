import { splitWords } from './split-words.ts';

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/;
const ENDS_CLAUSE = /[.,!?;:…—、。，！？،؟।]["'”’»)」』]?$/;

/** Columns that text takes on screen: two for an East Asian character, none for a combining mark. */
export function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const letter of text) width += /\p{M}/u.test(letter) ? 0 : WIDE.test(letter) ? 2 : 1;
  return width;
}

/** Breaks text into the fewest lines that fit, evenly, and after punctuation where that costs little. */
export function wrapLines(text: string, maxWidth: number): string[] {
  const flat = joinLines(text);
  if (textWidth(flat) <= maxWidth) return [flat];
  const starts = splitWords(flat).map(({ from }, index) => (index === 0 ? 0 : from));
  const pieces = starts.map((from, index) => flat.slice(from, starts[index + 1]));
  const lines = fill(pieces, maxWidth);
  if (lines.length === 2) return bestPair(pieces, maxWidth) ?? lines;
  for (let width = Math.ceil(textWidth(flat) / lines.length); width < maxWidth; width += 2) {
    const even = fill(pieces, width);
    if (even.length === lines.length) return even;
  }
  return lines.length > 0 ? lines : [flat];
}

/** One line. Chinese and Japanese lines join with no space. */
export function joinLines(text: string): string {
  return text.replace(/\n/g, (_, at: number) =>
    /^[\u0e00-\u0e7f\u2e80-\u9fff\uff01-\uff9f]{2}$/.test(text.charAt(at - 1) + text.charAt(at + 1))
      ? ''
      : ' ',
  );
}

function fill(pieces: string[], maxWidth: number): string[] {
  const lines: string[] = [];
  let width = Infinity;
  for (const piece of pieces) {
    if (width + textWidth(piece.trimEnd()) > maxWidth) {
      lines.push('');
      width = 0;
    }
    lines[lines.length - 1] += piece;
    width += textWidth(piece);
  }
  return lines.map((line) => line.trimEnd());
}

function bestPair(pieces: string[], maxWidth: number): string[] | undefined {
  let best = { at: 0, cost: Infinity };
  const total = textWidth(pieces.join(''));
  let used = 0;
  for (let at = 1; at < pieces.length; at++) {
    const last = pieces[at - 1]!.trimEnd();
    const above = used + textWidth(last);
    used += textWidth(pieces[at - 1]!);
    if (above > maxWidth) break;
    if (total - used > maxWidth) continue;
    const cost = Math.abs(above - (total - used)) - (ENDS_CLAUSE.test(last) ? maxWidth / 2 : 0);
    if (cost < best.cost) best = { at, cost };
  }
  return best.at > 0
    ? [pieces.slice(0, best.at).join('').trimEnd(), pieces.slice(best.at).join('')]
    : undefined;
}
