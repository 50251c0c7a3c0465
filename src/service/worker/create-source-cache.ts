import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { access, mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { storageUnavailable, type Storage } from '../storage/storage.ts';
import { uploadKey, type Upload } from '../uploads/upload.ts';

export type SourceCache = {
  /**
   * The path of an upload on this machine, which stays there until `loan` aborts. `seed` puts the file at the path
   * it is given, for one that is already here and need not be fetched.
   */
  borrow: (
    storage: Storage,
    upload: Upload,
    loan: AbortSignal,
    seed?: (to: string) => Promise<void>,
  ) => Promise<string>;
  /** Whether an upload is here, or on its way. */
  has: (id: string) => boolean;
};

type Entry = {
  file: string;
  bytes: number;
  users: number;
  ready: Promise<void>;
  stop: AbortController;
  idle?: NodeJS.Timeout;
};

const MOST_BYTES = 50 * 2 ** 30;
/** Also the longest that a worker keeps its copy of a deleted upload. */
const IDLE_MS = 30 * 60_000;

/** Fetches each upload from a bucket once, however many tasks use it. One in a folder is read where it is. */
export function createSourceCache(folder: string, mostBytes: number = MOST_BYTES): SourceCache {
  /** The least recently borrowed first. */
  const entries = new Map<string, Entry>();

  function drop(id: string, entry: Entry): void {
    if (entries.get(id) === entry) entries.delete(id);
    clearTimeout(entry.idle);
    entry.stop.abort();
    const remove = (): Promise<void> => rm(path.dirname(entry.file), { recursive: true, force: true });
    // Whatever stays goes with the worker's folder.
    entry.ready.then(remove, remove).catch(() => {});
  }

  function makeRoom(): void {
    let bytes = [...entries.values()].reduce((sum, entry) => sum + entry.bytes, 0);
    for (const [id, entry] of entries) {
      if (bytes <= mostBytes || entry.users > 0) continue;
      drop(id, entry);
      bytes -= entry.bytes;
    }
  }

  function add(storage: Storage, upload: Upload, seed?: (to: string) => Promise<void>): Entry {
    const file = path.join(folder, randomUUID(), upload.name);
    const stop = new AbortController();
    const download = async (): Promise<void> => {
      const body = await storage.read(uploadKey(upload), { signal: stop.signal });
      await pipeline(body, createWriteStream(file)).catch(storageUnavailable);
    };
    const ready = mkdir(path.dirname(file), { recursive: true }).then(() => (seed ?? download)(file));
    const entry = { file, bytes: upload.bytes, users: 0, ready, stop };
    ready.catch(() => drop(upload.id, entry));
    return entry;
  }

  return {
    has: (id) => entries.has(id),
    async borrow(storage, upload, loan, seed) {
      if (storage.local) {
        const file = storage.local.pathOf(uploadKey(upload));
        return access(file).then(() => file, storageUnavailable);
      }
      loan.throwIfAborted();
      const entry = entries.get(upload.id) ?? add(storage, upload, seed);
      entries.delete(upload.id);
      entries.set(upload.id, entry);
      entry.users++;
      clearTimeout(entry.idle);
      makeRoom();
      return new Promise((resolve, reject) => {
        entry.ready.then(() => resolve(entry.file), reject);
        loan.addEventListener('abort', () => {
          reject(loan.reason);
          if (--entry.users === 0) entry.idle = setTimeout(drop, IDLE_MS, upload.id, entry).unref();
        });
      });
    },
  };
}
