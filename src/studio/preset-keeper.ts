import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { applyEdit } from '../../compositions/previews/apply-edit.ts';
import type { Options } from '../../compositions/previews/differing.ts';
import type { Edit, Kept, KeptByLook, PreviewedClip } from '../../compositions/previews/preview.ts';
import { messageOf } from '../errors.ts';
import { writeWhole } from '../files/write-whole.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { readPresets } from '../style/read-presets.ts';
import { readSettings } from '../style/read-settings.ts';
import { findKeptFile } from './find-kept-file.ts';
import { nameLook, resolveLook } from './look-name.ts';
import { startPreset, type PresetParts } from './start-preset.ts';

type Places = {
  /** What looks are relative to: the plan's folder. */
  folder: string;
  /** The working folder. */
  home: string;
  /** Takes the changes to the first look that is changed, in place of the preset beside it. */
  out?: string;
  urlOf: (file: string) => string;
};

/** Where the changes to a look went. Without a `file`, they could not be saved. */
export type Outcome = { look: string; file?: string; options: Options };

export type PresetKeeper = {
  /** Saves the edits, and reads the presets of these looks afresh. Calls must not overlap. */
  sync: (edits: Edit[], shown: { looks: string[]; clips: PreviewedClip[] }) => Promise<KeptByLook>;
  /** Moves a template's preset after the template. */
  follow: (from: string, to: string) => Promise<void>;
  outcomes: () => Outcome[];
};

const NOTHING: PresetParts = { options: {}, fonts: [], wordStyles: [] };

const readParts = async (file: string): Promise<PresetParts> =>
  existsSync(file) ? (await readPresets(file)).at(-1)! : NOTHING;
const write = (file: string, preset: Options): Promise<void> =>
  writeWhole(file, `${JSON.stringify(preset, null, 2)}\n`);
const unique = <Item>(items: Item[]): Item[] =>
  items.filter((item, index) => items.findIndex((other) => isDeepStrictEqual(item, other)) === index);

/** Keeps what is changed with Studio's controls as presets. An edit changes its own fields of a file, and no others. */
export function presetKeeper({ folder, home, out, urlOf }: Places): PresetKeeper {
  /** Edits stay here while their file cannot be read or written, and are tried again. */
  let unsaved: Edit[] = [];
  let lookOfOut: string | undefined;
  const lastGood = new Map<string, Kept>();
  const written = new Set<string>();
  let latest: KeptByLook = {};

  const besideOf = (look: string): Promise<string> => findKeptFile(resolveLook(folder, look), home);
  const fileOf = async (look: string): Promise<string> =>
    look === lookOfOut ? path.resolve(home, out!) : besideOf(look);

  async function begin(look: string, file: string, clips: PreviewedClip[]): Promise<Options> {
    const base = resolveLook(folder, look);
    const beside = await besideOf(look);
    const parts = [
      await startPreset(look, clips, folder),
      beside === base ? NOTHING : await readParts(beside),
    ];
    const wordStyles = unique(parts.flatMap((part) => part.wordStyles));
    return {
      extends: nameLook(path.dirname(file), base),
      ...parts[0]!.options,
      ...parts[1]!.options,
      ...listFonts(file, parts),
      ...(wordStyles.length > 0 && { wordStyles }),
    };
  }

  async function save(look: string, edits: Edit[], clips: PreviewedClip[]): Promise<void> {
    const file = await fileOf(look);
    const preset = existsSync(file)
      ? // A file that "font" names is listed too, so that choosing another font does not lose it.
        { ...(await readSettings(file, 'preset')), ...listFonts(file, [await readParts(file)]) }
      : await begin(look, file, clips);
    await write(file, edits.reduce(applyEdit, preset));
    written.add(look);
  }

  async function read(look: string): Promise<Kept | undefined> {
    const file = await fileOf(look);
    if (!existsSync(file)) return undefined;
    const { options, fonts, wordStyles } = await readParts(file);
    const served = fonts.map((font) => ({ ...font, file: urlOf(path.resolve(font.file)) }));
    return { file: planPath(home, file), options, fonts: served, wordStyles };
  }

  return {
    async sync(given, { looks, clips }) {
      // Only what Studio shows has a preset.
      unsaved.push(...given.filter(({ look }) => looks.includes(look)));
      if (out !== undefined) lookOfOut ??= unsaved[0]?.look;
      const all: KeptByLook = {};
      for (const look of looks) {
        let edits = unsaved.filter((edit) => edit.look === look);
        try {
          if (edits.length > 0) await save(look, edits, clips);
          unsaved = unsaved.filter((edit) => edit.look !== look);
          edits = [];
          const kept = await read(look);
          if (kept) lastGood.set(look, (all[look] = kept));
          else lastGood.delete(look);
        } catch (error) {
          const kept = lastGood.get(look) ?? NOTHING;
          const problem = `${edits.length > 0 ? 'Your changes are not saved yet. ' : ''}${messageOf(error)}`;
          all[look] = { ...kept, options: edits.reduce(applyEdit, kept.options), problem };
        }
      }
      latest = { ...latest, ...all };
      return all;
    },

    async follow(from, to) {
      const old = await fileOf(from);
      if (lookOfOut === from) lookOfOut = to;
      if (written.delete(from)) written.add(to);
      const file = await fileOf(to);
      if (!existsSync(old) || (file !== old && existsSync(file))) return;
      const base = nameLook(path.dirname(file), resolveLook(folder, to));
      await write(file, { ...(await readSettings(old, 'preset')), extends: base });
      if (file !== old) await rm(old);
      latest[to] = (await read(to))!;
    },

    outcomes() {
      const failed = new Set(unsaved.map(({ look }) => look));
      return [...new Set([...written, ...failed])].map((look) => {
        const { file, options = {} } = latest[look] ?? {};
        return { look, file: failed.has(look) ? undefined : file, options };
      });
    },
  };
}

function listFonts(preset: string, parts: PresetParts[]): Options {
  const fonts = parts.flatMap((part) =>
    part.fonts.map((font) => ({ ...font, file: planPath(path.dirname(preset), font.file) })),
  );
  return fonts.length > 0 ? { fonts: unique(fonts) } : {};
}
