import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { aspectLabel, type Aspect } from '../clip/geometry/aspect.ts';
import type { Platform } from '../clip/schema/platforms.ts';
import type { Plan } from '../clip/schema/plan-schema.ts';
import { fieldPath } from '../clip/schema/validate.ts';
import { InputError } from '../errors.ts';
import { asFileName } from '../files/notes.ts';
import type { JobOptions } from '../job.ts';
import { parsePlan, readPlan } from '../plan-file/read-plan.ts';
import { applyStyle, type ClipStyle } from '../style/apply-style.ts';
import { wordReader } from '../transcript/word-reader.ts';
import { checkClip } from './check-clip.ts';
import type { CheckedClip } from './checked-clip.ts';
import { expandPresets } from './expand-presets.ts';
import { findSlips } from './find-slips.ts';

type Options = JobOptions & {
  aspects: Aspect[];
  out: string;
  baseDir: string;
  only?: string[];
  platform?: Platform;
  style?: ClipStyle;
  /** False spares the decoding of sound that only an audiogram needs. */
  willDraw?: boolean;
};

export const outputFile = (out: string, id: string, aspect: Aspect): string =>
  path.resolve(out, `${id}.${aspectLabel(aspect)}.mp4`);

/** Reads and checks the clips of all the plans of a run. */
export async function loadClips(
  plans: (string | Plan)[],
  { aspects, out, baseDir, only, platform, style, willDraw, signal, onWarning }: Options,
): Promise<CheckedClip[]> {
  const checked: CheckedClip[] = [];
  const ids = new Map<string, string>();
  const readWords = wordReader();
  for (const given of plans) {
    const name = typeof given === 'string' ? given : 'plan';
    const plan = typeof given === 'string' ? await readPlan(given, { onWarning }) : parsePlan(given, name);
    const folder = typeof given === 'string' ? path.dirname(given) : baseDir;
    if (plan.clips.length === 0) onWarning?.(`${name} has no clips.`);

    for (const [index, clip] of plan.clips.entries()) {
      const nameOf = (field: PropertyKey[]): string => `${name}: ${fieldPath(['clips', index, ...field])}`;
      const first = ids.get(asFileName(clip.id));
      if (first)
        throw new InputError(
          `${nameOf(['id'])} is "${clip.id}", and so is ${first}.\nGive each clip its own id, since it names the files.`,
        );
      ids.set(asFileName(clip.id), nameOf(['id']));
      if (only && !only.includes(clip.id)) continue;
      const styled = style ? applyStyle(await expandPresets(clip, folder), style, folder) : clip;
      const wanted = platform ? { ...styled, platform } : styled;
      checked.push({ ...(await checkClip(wanted, { folder, nameOf }, signal, { willDraw })), planned: clip });
      for (const slip of await findSlips(clip, { folder, nameOf }, readWords)) onWarning?.(slip);
    }
  }
  const unknown = only?.find((id) => !checked.some(({ clip }) => clip.id === id));
  if (unknown !== undefined)
    throw new InputError(`No clip has the id "${unknown}".\nCheck it against the plan.`);

  const real = async (file: string): Promise<string> => asFileName(await realpath(file).catch(() => file));
  const sources = new Set(checked.flatMap(({ media }) => Object.values(media).map(({ file }) => file)));
  const inputs = new Set(await Promise.all([...sources].map(real)));
  for (const file of checked.flatMap(({ clip }) =>
    aspects.map((aspect) => outputFile(out, clip.id, aspect)),
  )) {
    if (inputs.has(await real(file))) {
      throw new InputError(
        `${file} is a source of this run, and would be overwritten.\nChange the clip's id, or the folder for the results.`,
        { code: 'would_overwrite' },
      );
    }
  }
  return checked;
}
