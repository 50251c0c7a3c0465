import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../../errors.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { Unavailable } from '../faults.ts';
import type { Change, Table, TableSpec } from './table.ts';

/** A file for each row, for one process. Only the indexes are held in memory, and they are rebuilt on opening. */
export async function openDiskTable<Row>(
  root: string,
  { name, positionsOf }: TableSpec<Row>,
  onWarning: (message: string) => void,
): Promise<Table<Row>> {
  const folder = path.join(root, name);
  const fileOf = (id: string): string => path.join(folder, `${encodeURIComponent(id)}.json`);
  const indexes = new Map<string, Set<string>>();
  const lastUpdate = new Map<string, Promise<unknown>>();
  const unavailable = (cause: unknown): never => {
    throw new Unavailable("The service's data folder cannot be used.\nTry again later.", { cause });
  };

  function index(row: Row | undefined, how: 'add' | 'delete'): void {
    for (const [key, position] of Object.entries((row && positionsOf?.(row)) ?? {})) {
      const positions = indexes.get(key) ?? new Set<string>();
      positions[how](position);
      if (positions.size > 0) indexes.set(key, positions);
      else indexes.delete(key);
    }
  }

  const get = (id: string): Promise<Row | undefined> =>
    readFile(fileOf(id), 'utf8').then(JSON.parse, (error: NodeJS.ErrnoException) =>
      error.code === 'ENOENT' ? undefined : unavailable(error),
    );

  async function apply(id: string, change: Change<Row>): Promise<Row | undefined> {
    const old = await get(id);
    const row = change(old);
    if (row === old) return row;
    const write = (temporary: string): Promise<void> =>
      writeFile(temporary, JSON.stringify(row), { flush: true });
    await (row ? writeWhole(fileOf(id), write) : rm(fileOf(id))).catch(unavailable);
    index(old, 'delete');
    index(row, 'add');
    return row;
  }

  await prepareFolder(folder);
  for (const file of positionsOf ? await readdir(folder) : []) {
    if (file.startsWith('.')) continue;
    try {
      index(JSON.parse(await readFile(path.join(folder, file), 'utf8')), 'add');
    } catch (error) {
      onWarning(`${path.join(folder, file)} is damaged, and is left out: ${messageOf(error)}`);
    }
  }

  return {
    get,
    async update(id, change) {
      const turn = Promise.allSettled([lastUpdate.get(id)]).then(() => apply(id, change));
      lastUpdate.set(id, turn);
      try {
        return await turn;
      } finally {
        if (lastUpdate.get(id) === turn) lastUpdate.delete(id);
      }
    },
    list: async (key, { before, limit }) =>
      [...(indexes.get(key) ?? [])]
        .filter((position) => before === undefined || position < before)
        .sort()
        .slice(-limit)
        .reverse(),
    count: async (key) => indexes.get(key)?.size ?? 0,
  };
}
