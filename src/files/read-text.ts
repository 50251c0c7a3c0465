import { readFile } from 'node:fs/promises';
import { InputError } from '../errors.ts';
import { checkInputFile } from './check-input-file.ts';
import { decodeText } from './decode-text.ts';

export type ReadTextOptions = {
  /** What the file is to the user, such as "plan". */
  kind: string;
  maxBytes: number;
  /** Overrides detection. */
  encoding?: string;
  onWarning?: (message: string) => void;
};

/** A text file in whatever encoding it was saved, with no byte-order mark and with `\n` line ends. */
export async function readText(file: string, options: ReadTextOptions): Promise<string> {
  return decodeText(await readBytes(file, options), { ...options, name: file });
}

/** Refuses a file that is too large before reading any of it. */
export async function readBytes(file: string, { kind, maxBytes }: ReadTextOptions): Promise<Uint8Array> {
  checkSize(await checkInputFile(file, kind), { name: file, kind, maxBytes });
  return readFile(file);
}

export function checkSize(
  size: number,
  { name, kind, maxBytes }: { name: string; kind: string; maxBytes: number },
): void {
  if (size <= maxBytes) return;
  const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MB`;
  throw new InputError(
    `${name} is ${megabytes(size)}, and the limit for a ${kind} is ${megabytes(maxBytes)}.\n` +
      `Check that it is the ${kind} you meant, or split it.`,
    { code: 'too_large' },
  );
}
