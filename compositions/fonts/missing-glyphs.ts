import { canvasFamily } from '../../templates/parts/fonts.ts';
import { noFont } from './no-font.ts';

const SIZE = 32;
/** Unicode promises never to assign it, so it is drawn as the box that every missing character gets. */
const NEVER_ASSIGNED = '\u{10ffff}';
const UNDRAWN = /[\p{ASCII}\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

/** The characters that neither this font, those behind it nor the system's can draw. */
export function missingGlyphs(font: string, characters: string[]): string[] {
  const doubtful = characters.filter((character) => !UNDRAWN.test(character));
  if (doubtful.length === 0) return [];
  const context = new OffscreenCanvas(2 * SIZE, 2 * SIZE).getContext('2d', { willReadFrequently: true })!;
  context.font = `${SIZE}px ${canvasFamily(font)}`;
  const pixelsOf = (character: string): Uint8ClampedArray => {
    context.clearRect(0, 0, 2 * SIZE, 2 * SIZE);
    context.fillText(character, SIZE / 2, 1.5 * SIZE);
    return context.getImageData(0, 0, 2 * SIZE, 2 * SIZE).data;
  };
  const box = pixelsOf(NEVER_ASSIGNED);
  return doubtful.filter((character) => pixelsOf(character).every((value, index) => value === box[index]));
}

const MOST_NAMED = 6;

export function missingGlyphsError(missing: string[]): Error {
  const named = missing
    .slice(0, MOST_NAMED)
    .map((each) => `"${each}" (U+${each.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`);
  const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
  return noFont(
    `has a glyph for ${named.join(', ')}${more}, which would be drawn as an empty box.\n` +
      'Install a font for this script (on Debian, fonts-noto-core), set "font" in a preset to a font file that has it, or remove it from the text.',
  );
}
