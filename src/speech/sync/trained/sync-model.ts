import { z } from 'zod';
import { InputError } from '../../../errors.ts';
import { readText } from '../../../files/read-text.ts';
import { FEATURES } from './sound-features.ts';

export const HIDDEN_UNITS = 24;
export const MODEL_KIND = 'reelwright-sync-model';
const MAX_BYTES = 2 ** 20;

const numbers = (length: number): z.ZodArray<z.ZodNumber> => z.array(z.number()).length(length);

/** A perceptron with one hidden layer, over standardised features. Each row of weights ends in its bias. */
const syncModelSchema = z.object({
  kind: z.literal(MODEL_KIND),
  /** Raise this when the features change. */
  version: z.literal(1),
  means: numbers(FEATURES),
  spreads: z.array(z.number().positive()).length(FEATURES),
  hidden: numbers(HIDDEN_UNITS * (FEATURES + 1)),
  output: numbers(HIDDEN_UNITS + 1),
});

export type SyncModel = z.infer<typeof syncModelSchema>;

export async function readSyncModel(file: string): Promise<SyncModel> {
  const text = await readText(file, { kind: 'sync model', maxBytes: MAX_BYTES });
  try {
    return syncModelSchema.parse(JSON.parse(text));
  } catch (cause) {
    throw new InputError(
      `${file} is not a sync model that this version can read.\nMake one with "reelwright subs train".`,
      { field: 'options.syncModel', cause },
    );
  }
}
