import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import path from 'node:path';

/** A short, stable name for JSON-like values, for use as a cache key. */
export function fingerprint(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 24);
}

/** Changes when the file does, without reading it: recordings are too large to hash. */
export async function fileFingerprint(file: string): Promise<string> {
  const { size, mtimeMs } = await stat(file);
  return fingerprint(path.resolve(file), size, Math.round(mtimeMs));
}
