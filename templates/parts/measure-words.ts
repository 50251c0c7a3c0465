import type { CaptionWord } from '../../src/transcript/paging/page-captions.ts';
import type { Style } from '../style.ts';
import { canvasFamily } from './fonts.ts';

let context: OffscreenCanvasRenderingContext2D | undefined;

/** The width of each word, and of a space, in em. The fonts must have loaded. */
export function measureWords(words: CaptionWord[], style: Style): { widths: number[]; space: number } {
  const canvas = (context ??= new OffscreenCanvas(1, 1).getContext('2d')!);
  const measure = (text: string, own: CaptionWord['style'] = {}): number => {
    const { font, fontWeight, italic, case: name } = { ...style, ...own };
    canvas.font = `${italic ? 'italic' : ''} ${fontWeight} 100px ${canvasFamily(font)}`;
    const shown = name === 'upper' ? text.toUpperCase() : name === 'lower' ? text.toLowerCase() : text;
    return (canvas.measureText(shown).width + shown.length * style.letterSpacing) / 100;
  };
  return {
    widths: words.map((word) => measure(word.text, word.style)),
    space: measure(' ') + style.wordSpacing / 100,
  };
}
