import { open } from 'node:fs/promises';
import path from 'node:path';
import type { FontFile } from '../clip/word-style.ts';
import { InputError } from '../errors.ts';
import { checkInputFile } from '../files/check-input-file.ts';
import { beside } from './preset.ts';

const FONT_FILE = /\.(ttf|otf|ttc|woff2?)$/i;
const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true', 'ttcf', 'wOFF', 'wOF2'];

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

async function checkFontFile(file: string): Promise<void> {
  await checkInputFile(file, 'font');
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, 0).finally(() => handle.close());
  if (!SIGNATURES.includes(buffer.toString('latin1')))
    throw new InputError(`${file} is not a font.\nGive a TTF, OTF, WOFF or WOFF2 file.`);
}
