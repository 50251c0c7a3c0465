import type { WordStyle } from '../../clip/schema/word-style.ts';
import { assColor } from './ass-color.ts';
import { assFont } from './ass-font.ts';

export type StyledRun = { text: string; style: WordStyle };

const TAG = /\\(1?c(?=&|H|\\|\}|$)|fn|r|[biu](?=\d|\\|\}|$))([^\\}]*)/g;

/** Cuts an event's text where its override tags change colour, font, weight, slant or underline. */
export function styleRuns(
  markup: string,
  own: WordStyle,
  named: (style: string) => WordStyle | undefined,
): StyledRun[] {
  let style = own;
  return markup.split(/((?<!\\)\{[^{}]*\})/).flatMap((part, index) => {
    if (index % 2 === 0) return [{ text: part.replace(/\\[Nnh]/g, ' ').replace(/\\([{}])/g, '$1'), style }];
    // What \t animates is left at its start.
    for (const [, tag, value = ''] of part.replace(/\\t\([^()]*\)/g, '').matchAll(TAG)) {
      style = tag === 'r' ? (named(value.trim()) ?? own) : { ...style, ...override(tag!, value.trim(), own) };
    }
    return [];
  });
}

/** A tag with no value goes back to the event's own style. */
function override(tag: string, value: string, own: WordStyle): WordStyle {
  const number = Number(value);
  switch (tag) {
    case 'fn':
      return { font: value ? assFont(value) : own.font };
    case 'b':
      return {
        fontWeight: !value ? own.fontWeight : number >= 100 ? Math.min(1000, number) : number ? 700 : 400,
      };
    case 'i':
      return { italic: value ? number > 0 : own.italic };
    case 'u':
      return { underline: value ? number > 0 : own.underline };
    default:
      return { color: assColor(value)?.slice(0, 7) ?? own.color };
  }
}
