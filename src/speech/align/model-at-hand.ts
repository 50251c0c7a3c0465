import { isObtained, resolveModel } from '../whisper/obtain-model.ts';

/** Aligning only has to recognise a third of the words, so a quick model comes before an accurate one. */
const SIZES = ['base', 'small', 'tiny', 'turbo', 'medium', 'large', 'large-v2'];
const ENGLISH_SIZES = ['base.en', 'small.en', 'tiny.en', 'medium.en'];

/** Whether words are left at their guessed times unless aligning is asked for, as `REELWRIGHT_ALIGN=off` does. */
export const isAligningOff = (): boolean => process.env.REELWRIGHT_ALIGN?.trim().toLowerCase() === 'off';

/** A local speech model that needs no download: the one that was named, or else any in the cache. */
export async function modelAtHand({
  model,
  language,
}: {
  model?: string;
  language?: string;
}): Promise<string | undefined> {
  for (const name of model ? [model] : [...SIZES, ...(language?.startsWith('en') ? ENGLISH_SIZES : [])]) {
    const { files, folder } = await resolveModel(name);
    if (files || isObtained({ folder })) return name;
  }
  return undefined;
}
