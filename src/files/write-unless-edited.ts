import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { fingerprint } from './fingerprint.ts';
import { writeWhole } from './write-whole.ts';

/**
 * Writes a text file that a person may go on to edit. It replaces only what this function wrote and nobody has
 * changed since; otherwise it takes the next free name (plan.2.json). Returns the name it used.
 */
export async function writeUnlessEdited(
  file: string,
  text: string,
  onWarning?: (message: string) => void,
): Promise<string> {
  const { dir, name, ext } = path.parse(file);
  for (let number = 1; ; number++) {
    const base = number === 1 ? `${name}${ext}` : `${name}.${number}${ext}`;
    const target = path.join(dir, base);
    const receipt = path.join(dir, '.reelwright', `${fingerprint(base)}.written`);
    const [present, written] = await Promise.all([readIfThere(target), readIfThere(receipt)]);
    if (present !== null && present !== text && fingerprint(present) !== written) continue;
    if (present !== text) await writeWhole(target, text);
    if (number > 1) onWarning?.(`${name}${ext} has been edited, so it is kept, and the new one is ${base}.`);
    if (written !== fingerprint(text)) await writeWhole(receipt, fingerprint(text));
    return target;
  }
}

async function readIfThere(file: string): Promise<string | null> {
  try {
    return await readFile(file, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw error;
  }
}
