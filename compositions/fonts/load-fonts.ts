import { staticFile } from 'remotion';
import type { FontFile } from '../../src/clip/schema/word-style.ts';
import { bundledFont, cssName, fontNames, SPARE_FONT } from '../../templates/parts/fonts.ts';
import { checkFontExists } from './check-font-exists.ts';
import { FONT_SHEETS, SCRIPT_SHEETS } from './font-sheets.ts';
import { missingGlyphs, missingGlyphsError } from './missing-glyphs.ts';

/** The name of a font that is bundled or that a template declares itself, or a file. */
export type FontRequest = string | FontFile;

/** Loads the parts of these fonts, and of the fonts behind them, that the text needs. Returns the faces it added. */
export async function loadFonts(fonts: FontRequest[], text: string): Promise<FontFace[]> {
  const names = [
    ...new Set(fonts.flatMap((font) => (typeof font === 'string' ? fontNames(font) : font.name))),
  ];
  await Promise.all([
    ...[...names, 'Inter'].map(bundledFont).map((name) => name && FONT_SHEETS[name]()),
    ...SCRIPT_SHEETS.map(([script, load]) => script.test(text) && load()),
  ]);
  // After the sheets, so that a file takes the place of a bundled font of the same name.
  const files = fonts.filter((font) => typeof font !== 'string');
  const added = await Promise.all(files.map(loadFile));
  // They also stand behind every other font, so one file can supply a script to captions and headings alike.
  const spares = await Promise.all(files.map((file) => loadFile({ ...file, name: SPARE_FONT })));
  added.push(...spares);
  for (const face of added) document.fonts.add(face);

  const families = new Set([...names, 'Inter'].map(cssName));
  const cased = `${text}${text.toUpperCase()}${text.toLowerCase()}`;
  const beyondAscii = cased.replace(/\p{ASCII}/gu, '');
  const wanted = new Map<string, string>();
  document.fonts.forEach(({ family: quoted, weight, style }) => {
    const family = quoted.replace(/^["']|["']$/g, '');
    const characters = families.has(family) ? cased : family.startsWith('Noto ') ? beyondAscii : '';
    if (characters) wanted.set(`${style.split(' ')[0]} ${weight.split(' ')[0]} 16px "${family}"`, characters);
  });
  await Promise.all([...wanted].map(([font, characters]) => document.fonts.load(font, characters)));

  for (const font of fonts) if (typeof font === 'string') checkFontExists(font);
  const missing = missingGlyphs(names.join(), [...new Set(text)]);
  if (missing.length > 0) throw missingGlyphsError(missing);
  return added;
}

async function loadFile({ name, file, weight, italic }: FontFile): Promise<FontFace> {
  const url = /^(https?:|blob:|data:|\/)/.test(file) ? file : staticFile(file);
  const face = new FontFace(cssName(name), `url(${JSON.stringify(url)})`, {
    weight: String(weight ?? '1 1000'),
    style: italic ? 'italic' : 'normal',
  });
  return face.load().catch((error: unknown) => {
    throw new Error(
      `The file of the font "${name}" could not be loaded.\nCheck that it is a whole TTF, OTF or WOFF file.`,
      { cause: error },
    );
  });
}
