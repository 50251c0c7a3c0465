import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { fileFingerprint, fingerprint } from '../files/fingerprint.ts';
import { readNote } from '../files/notes.ts';
import { writeWhole } from '../files/write-whole.ts';

/** A note beside a result of what it was made from. It is trusted only while the result itself is unchanged. */
type Receipt<Note> = { inputs: string; result: string; bytes?: number; note: Note };

const receiptFile = (file: string): string =>
  path.join(path.dirname(file), '.reelwright', `${fingerprint(path.basename(file))}.json`);

/** The note that was kept with a file, if the file is there and was made from these inputs. */
export async function readReceipt<Note>(file: string, inputs: string): Promise<Note | undefined> {
  try {
    const receipt: Receipt<Note> = JSON.parse(await readFile(receiptFile(file), 'utf8'));
    return receipt.inputs === inputs && receipt.result === (await fileFingerprint(file))
      ? receipt.note
      : undefined;
  } catch {
    return undefined;
  }
}

/** The note of a file, whatever it was made from, also after its folder was moved or copied. */
export async function readNoteOf<Note>(file: string): Promise<Note | undefined> {
  const receipt = await readNote<Receipt<Note>>(receiptFile(file));
  return receipt?.bytes === (await stat(file)).size ? receipt.note : undefined;
}

export async function writeReceipt<Note>(file: string, inputs: string, note: Note): Promise<void> {
  const { size: bytes } = await stat(file);
  const receipt: Receipt<Note> = { inputs, result: await fileFingerprint(file), bytes, note };
  await writeWhole(receiptFile(file), JSON.stringify(receipt));
}
