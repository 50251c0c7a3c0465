import { z } from 'zod';
import { InputError } from '../../../errors.ts';
import { parseJson } from '../../../files/parse-json.ts';
import { readText } from '../../../files/read-text.ts';
import { normalise, type Vector } from '../../../numbers/vectors.ts';
import { round } from '../../../numbers/statistics.ts';

const MAX_BYTES = 100_000;
const savedVoice = z.object({
  model: z.literal('resemblyzer'),
  embedding: z.array(z.number().min(-1).max(1)).length(256),
});

export const formatSavedVoice = (print: Vector): string =>
  `${JSON.stringify({ model: 'resemblyzer', embedding: Array.from(print, (value) => round(value, 4)) })}\n`;

export async function readSavedVoice(file: string): Promise<Vector> {
  const { data } = savedVoice.safeParse(
    parseJson(await readText(file, { kind: 'saved voice', maxBytes: MAX_BYTES }), file),
  );
  if (data) return normalise(Float32Array.from(data.embedding));
  throw new InputError(
    `${file} is not a saved voice.\nGive a file from the "voices" folder beside an earlier plan, or a recording of the person.`,
    { field: 'options.speakers' },
  );
}
