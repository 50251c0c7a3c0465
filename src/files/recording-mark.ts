import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open, realpath } from 'node:fs/promises';
import path from 'node:path';

/** Which recording a result came from. Unlike a date, it survives a copy of the whole project. */
export type RecordingMark = {
  /** From the results' folder. */
  file: string;
  /** A hash of its size and a few stretches of it. */
  sample: string;
};

const SAMPLE_BYTES = 2 ** 16;
const SAMPLE_PLACES = [0, 0.25, 0.5, 0.75, 1];

export async function markRecording(file: string, folder: string): Promise<RecordingMark> {
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    const hash = createHash('sha256').update(String(size));
    const buffer = Buffer.alloc(Math.min(size, SAMPLE_BYTES));
    for (const place of SAMPLE_PLACES) {
      await handle.read(buffer, 0, buffer.length, Math.floor((size - buffer.length) * place));
      hash.update(buffer);
    }
    return { file: await pathFrom(folder, file), sample: hash.digest('hex').slice(0, 24) };
  } finally {
    await handle.close();
  }
}

/** A file's path from a folder, the same however the file was reached. */
export const pathFrom = async (folder: string, file: string): Promise<string> =>
  path.relative(folder, await realpath(file).catch(() => file));

/** One that was moved is still the same. A new one that was saved under the old one's name is not. */
export const isSameRecording = (then: RecordingMark, now: RecordingMark, folder: string): boolean =>
  then.sample === now.sample && (then.file === now.file || !existsSync(path.resolve(folder, then.file)));
