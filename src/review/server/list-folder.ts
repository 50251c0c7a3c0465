import type { Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { isRecordingName } from '../../files/is-recording-name.ts';
import { readPlan } from '../../plan-file/read-plan.ts';
import type { ListedPlan } from '../protocol.ts';

/** Where dropped files are copied to, within the folder. */
export const UPLOADS = 'recordings';

const PLAN_NAME = /^plan(?:\.\d+)?\.json$/;
/** Plans are in out/, or out/EPISODE/. The limits keep a home folder quick to open. */
const DEEPEST = 3;
const MOST_FOLDERS = 2000;

const entriesOf = (folder: string): Promise<Dirent[]> =>
  readdir(folder, { withFileTypes: true }).then(
    (entries) => entries.filter(({ name }) => !name.startsWith('.')),
    () => [],
  );

/** The paths of the plans in and under some folders, from the first of them. An upload is never taken for a plan. */
export async function findPlans(folder: string, ...others: string[]): Promise<string[]> {
  const found = new Set<string>();
  const queue = [folder, ...others].map((at) => ({ at, depth: 0 }));
  for (const { at, depth } of queue) {
    for (const entry of await entriesOf(at)) {
      const file = path.join(at, entry.name);
      if (entry.isFile() && PLAN_NAME.test(entry.name)) found.add(path.relative(folder, file));
      const isSkipped = entry.name === 'node_modules' || file === path.join(folder, UPLOADS);
      if (entry.isDirectory() && !isSkipped && depth < DEEPEST && queue.length < MOST_FOLDERS) {
        queue.push({ at: file, depth: depth + 1 });
      }
    }
  }
  return [...found];
}

/** One that cannot be read is listed too, since opening it says what is wrong. */
export async function describePlan(folder: string, name: string): Promise<ListedPlan> {
  const file = path.resolve(folder, name);
  const { clips } = await readPlan(file).catch(() => ({ clips: [] }));
  return {
    name,
    recording: clips[0] && path.basename(clips[0].source),
    titles: clips.map(({ id, title }) => title ?? id),
    changedAt: (await stat(file)).mtimeMs,
  };
}

/** The recordings in the folder itself, and those that were dropped on the page. */
export async function findRecordings(folder: string): Promise<string[]> {
  const lists = ['', UPLOADS].map(async (within) =>
    (await entriesOf(path.join(folder, within)))
      // A folder's .ts files are likelier to be code than video.
      .filter(
        (entry) =>
          !entry.isDirectory() && isRecordingName(entry.name) && (within || !/\.ts$/.test(entry.name)),
      )
      .map(({ name }) => path.join(within, name)),
  );
  return (await Promise.all(lists)).flat();
}
