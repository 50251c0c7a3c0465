import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { together } from '../../render/together.ts';
import { jobFileKey, type StoredFile } from '../jobs/job.ts';
import type { TaskContext } from './task-context.ts';

export type Result = Pick<StoredFile, 'aspect' | 'engine'> & { path: string };

/** Stores a task's results, and whatever else was written beside them. A later attempt stores under the same keys. */
export async function storeResults(
  { storage, job, hooks }: TaskContext,
  out: string,
  results: Result[],
): Promise<StoredFile[]> {
  const main = results.map(({ path: file, aspect, engine }) => ({
    name: path.basename(file),
    aspect,
    engine,
  }));
  const extras = (await readdir(out, { withFileTypes: true }))
    .filter((entry) => entry.isFile() && !main.some(({ name }) => name === entry.name))
    .map(({ name }) => ({ name, isExtra: true }));
  const store = async (file: Omit<StoredFile, 'bytes'>, signal: AbortSignal): Promise<StoredFile> => {
    const local = path.join(out, file.name);
    await storage.put(jobFileKey(job.id, file.name), local, signal);
    return { ...file, bytes: (await stat(local)).size };
  };
  return together(hooks.signal, (start, signal) =>
    Promise.all([...main, ...extras].map((file) => start(() => store(file, signal)))),
  );
}
