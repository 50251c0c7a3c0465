import type { CaptionWord } from '../../src/transcript/paging/page-captions.ts';
import type { Style } from '../style.ts';
import { isLit } from './timing.ts';

type Colors = Pick<Style, 'accentColor' | 'emphasisColor'>;

/** The colour of a word when it is picked out: its own, a key word's, or the accent. */
export const litColor = (word: CaptionWord, { accentColor, emphasisColor }: Colors): string =>
  word.style?.color ?? (word.emphasis ? emphasisColor : accentColor);

/** Lights the word of the moment, and leaves a key word lit. Otherwise there is none, and the page's shows. */
export const spotlight = (word: CaptionWord, frame: number, colors: Colors): string | undefined =>
  isLit(word, frame) || (word.emphasis && frame >= word.from) ? litColor(word, colors) : undefined;

/** Colours key words only. */
export const keyColor = (word: CaptionWord, colors: Colors): string | undefined =>
  word.emphasis ? litColor(word, colors) : undefined;
