import { randomUUID } from 'node:crypto';
import { access, constants, copyFile, link, mkdir, open, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { storageUnavailable, type Storage } from './storage.ts';

/**
 * Storage in a folder that several machines may share. Its staging folder must exist and is never made here, so that
 * a share that is not mounted is an outage, and not a new empty folder that nobody else can see.
 */
export function openFolderStorage(root: string): Storage {
  const staging = path.join(root, 'staging');
  const pathOf = (key: string): string => path.join(root, 'files', ...key.split('/'));
  const check = (): Promise<void> => access(staging, constants.W_OK).catch(storageUnavailable);

  async function put(key: string, file: string): Promise<void> {
    const staged = path.join(staging, randomUUID());
    try {
      await link(file, staged).catch(() => copyFile(file, staged));
      const handle = await open(staged, 'r+');
      await handle.sync().finally(() => handle.close());
      await mkdir(path.dirname(pathOf(key)), { recursive: true });
      await rename(staged, pathOf(key));
    } finally {
      await rm(staged, { force: true });
    }
  }

  return {
    location: root,
    local: { pathOf, staging },
    check,
    put: (key, file) => put(key, file).catch(storageUnavailable),
    read: async (key, { range } = {}) =>
      (await open(pathOf(key)).catch(storageUnavailable)).createReadStream(range),
    async remove(folder) {
      await check();
      await rm(pathOf(folder), { recursive: true, force: true, maxRetries: 3 }).catch(storageUnavailable);
    },
  };
}
