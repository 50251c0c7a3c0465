import { open } from 'node:fs/promises';
import { InputError } from '../errors.ts';
import { checkInputFile } from '../files/check-input-file.ts';

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true', 'ttcf', 'wOFF', 'wOF2'];

export async function checkFontFile(file: string): Promise<void> {
  await checkInputFile(file, 'font');
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, 0).finally(() => handle.close());
  if (!SIGNATURES.includes(buffer.toString('latin1')))
    throw new InputError(`${file} is not a font.\nGive a TTF, OTF, WOFF or WOFF2 file.`);
}
