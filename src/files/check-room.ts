import { statfs } from 'node:fs/promises';
import { diskFull } from './explain-write-fault.ts';

/** With less than this free, a disk counts as full: one clip's work would not fit. The share is for a tiny disk. */
const RESERVE = { bytes: 32 * 2 ** 20, share: 0.05 };

/** Throws `disk_full` unless a folder's disk can take this many bytes. A disk that gives no size passes. */
export async function checkRoom(folder: string, bytes: number = 0): Promise<void> {
  const disk = await statfs(folder).catch(() => undefined);
  if (!disk?.blocks) return;
  const reserve = Math.min(RESERVE.bytes, RESERVE.share * disk.blocks * disk.bsize);
  const isOutOfInodes = disk.files > 0 && disk.ffree === 0;
  if (isOutOfInodes || disk.bavail * disk.bsize < bytes + reserve) throw diskFull(folder);
}
