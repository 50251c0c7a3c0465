import path from 'node:path';
import { ReelwrightError, SetupError } from '../errors.ts';
import { cacheDir } from './cache-dir.ts';

type Fault = NodeJS.ErrnoException & { stderr?: string };

const FULL_CODES = ['ENOSPC', 'EDQUOT'];
/** How ffmpeg and other programs word those. */
const FULL_WORDS = /No space left on device|Dis[ck] quota exceeded/i;
const DENIED_CODES = ['EACCES', 'EPERM', 'EROFS'];

export const isInCache = (file: string): boolean =>
  (path.resolve(file) + path.sep).startsWith(cacheDir() + path.sep);

/** Whether an error, from Node or from a program that was run, comes of a full disk. */
export function isDiskFull(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '', stderr = '', cause } = error as Fault;
  return [...FULL_CODES, 'disk_full'].includes(code) || FULL_WORDS.test(stderr) || isDiskFull(cause);
}

export function diskFull(place: string, cause?: unknown): ReelwrightError {
  const fix = isInCache(place)
    ? 'Free some space, as "reelwright cache clear" does, or set REELWRIGHT_CACHE to a folder on another disk.'
    : 'Free some space, or choose a folder on another disk.';
  return new ReelwrightError(`${place} cannot be written: its disk is full.\n${fix}`, {
    code: 'disk_full',
    retryable: true,
    cause,
  });
}

export const unwritableCache = (folder: string, cause: unknown): SetupError =>
  new SetupError(
    `${folder}, in Reelwright's cache, cannot be written (${(cause as Fault).code}).\nSet REELWRIGHT_CACHE to a folder that you can write to.`,
    { cause },
  );

/**
 * Names the place and the fix if an error met while writing to `place` comes of a full disk or an unwritable cache.
 * Any other, and one that was explained nearer to its cause, is returned as it is.
 */
export function explainWriteFault(error: unknown, place: string): unknown {
  const { code = '', path: touched } = (error ?? {}) as Fault;
  if (code === 'disk_full') return error;
  if (isDiskFull(error)) return diskFull(place, error);
  const isDenied = DENIED_CODES.includes(code) && touched !== undefined && isInCache(touched);
  return isDenied ? unwritableCache(path.dirname(touched), error) : error;
}
