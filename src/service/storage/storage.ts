import type { Readable } from 'node:stream';
import { Unavailable } from '../faults.ts';

/** Both ends are included. */
export type ByteRange = { start: number; end: number };

/** Where uploads and results are kept. A key is a path with slashes. Every failure is an `Unavailable`. */
export type Storage = {
  /** An absolute folder or an s3:// address, from which a worker opens the same storage. */
  location: string;
  /** Stores a file whole or not at all, in place of any under that key. The file itself is left as it is. */
  put: (key: string, file: string, signal?: AbortSignal) => Promise<void>;
  read: (key: string, options?: { range?: ByteRange; signal?: AbortSignal }) => Promise<Readable>;
  /** Removes everything in a folder of keys. */
  remove: (folder: string) => Promise<void>;
  check: () => Promise<void>;
  /** Only for storage that is a folder. */
  local?: {
    /** Where a stored file can be read in place. */
    pathOf: (key: string) => string;
    /** Files in here are stored without being copied. */
    staging: string;
  };
};

export function storageUnavailable(cause: unknown): never {
  throw new Unavailable('Storage cannot be reached, or lacks a file.\nTry again later.', { cause });
}
