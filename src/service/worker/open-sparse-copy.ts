import { open } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { storageUnavailable, type Storage } from '../storage/storage.ts';
import { uploadKey, type Upload } from '../uploads/upload.ts';

export type SparseCopy = {
  /** Bytes of the upload, up to but not including `end`. They are fetched into the copy if it lacks them. */
  read: (start: number, end: number) => Promise<Uint8Array>;
  close: () => Promise<void>;
};

/** A block is one call to the bucket: small enough to waste little of a short file, and large enough for a long one. */
const BLOCK = { perFile: 200, leastBytes: 2 ** 16, mostBytes: 2 ** 22 };

/** A file of an upload's size that holds only what has been read through it. The rest is zeros, and takes no space. */
export async function openSparseCopy(
  storage: Storage,
  upload: Upload,
  file: string,
  signal: AbortSignal,
): Promise<SparseCopy> {
  const { bytes } = upload;
  const size = Math.min(BLOCK.mostBytes, Math.max(BLOCK.leastBytes, Math.ceil(bytes / BLOCK.perFile)));
  const blocks = new Map<number, Promise<void>>();
  const handle = await open(file, 'w+');

  async function fetchBlock(start: number): Promise<void> {
    const range = { start, end: Math.min(bytes, start + size) - 1 };
    const data = await buffer(await storage.read(uploadKey(upload), { range, signal })).catch(
      storageUnavailable,
    );
    await handle.write(data, 0, data.length, start);
  }

  return {
    async read(start, end) {
      for (let block = Math.floor(start / size); block * size < end; block++) {
        if (!blocks.has(block)) blocks.set(block, fetchBlock(block * size));
        await blocks.get(block);
      }
      return (await handle.read(Buffer.alloc(end - start), 0, end - start, start)).buffer;
    },
    close: () => Promise.allSettled(blocks.values()).then(() => handle.close()),
  };
}
