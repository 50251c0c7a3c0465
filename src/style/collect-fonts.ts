import path from 'node:path';
import type { FontFile } from '../clip/schema/word-style.ts';
import { InputError } from '../errors.ts';
import { checkFontFile } from './check-font-file.ts';
import { beside } from './preset.ts';

const FONT_FILE = /\.(ttf|otf|ttc|woff2?)$/i;

export type FontCollector = {
  /** Takes what was written for a font. If that is a file, notes it and returns a name for it. */
  nameOf: <Written>(font: Written) => Written | string;
  /** The files that were listed or noted, once each is found to be a font. */
  files: () => Promise<FontFile[]>;
};

/** Gathers the font files of a preset or a brand kit, in which a file may stand wherever a font's name can. */
export function collectFonts(origin: string, listed: FontFile[] = []): FontCollector {
  const files = listed.map((font) => ({ ...font, file: beside(origin, font.file) }));
  return {
    nameOf(font) {
      if (typeof font !== 'string' || !FONT_FILE.test(font)) return font;
      const file = beside(origin, font);
      const name = path.parse(file).name.replaceAll(',', ' ');
      if (!files.some((each) => each.file === file && each.name === name)) files.push({ name, file });
      return name;
    },
    async files() {
      for (const { file } of files) {
        await checkFontFile(file).catch((error: Error) => {
          throw new InputError(`${origin}: ${error.message}`, { cause: error });
        });
      }
      return files;
    },
  };
}
