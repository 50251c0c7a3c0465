import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { cacheDir } from '../../files/cache-dir.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { runGraph, type GraphRun } from '../../media/run-graph.ts';
import { findFfmpeg } from '../../media/tools/find-ffmpeg.ts';
import type { ClipJob } from '../clip-job.ts';
import { digestFile } from './digest-file.ts';
import { reuseOrMake } from './reuse-or-make.ts';

/** Work on the files that ffmpeg wrote, before they are kept, and what else that work depends on. */
type Finish = { inputs: unknown; run: () => Promise<void> };

/**
 * Runs a part's graph, unless its `files` are in the cache. The key is all that ffmpeg is given: its arguments, the
 * graph, the sprite sheets' bytes and the footage. So a new effect or field is part of the key without being listed.
 */
export function reuseOrEncode(
  { media, force, encodeTurn }: ClipJob,
  run: GraphRun & { isLight: boolean },
  files: string[],
  finish: Finish,
): Promise<void> {
  const footage = Object.values(media).filter(({ video }) => video);
  return reuseOrMake({
    files,
    force,
    inputs: async () => [
      [run.inputs, run.graph, run.outputs, finish.inputs],
      await sheetsIn(run.folder),
      await Promise.all(footage.map(({ file }) => identify(file))),
      await fileFingerprint((await findFfmpeg()).ffmpeg),
    ],
    async make() {
      let errors = '';
      // The turn covers ffmpeg alone, so that the next part starts as this one ends.
      await encodeTurn(() => runGraph({ ...run, onLog: (log) => (errors += log) }), run);
      await finish.run();
      run.onLog?.(errors);
      // A part of damaged footage is encoded each time, so that each render reports the damage.
      return errors.trim() === '';
    },
  });
}

async function sheetsIn(folder: string): Promise<string[][]> {
  const sheets: string[][] = [];
  for (const name of (await readdir(folder)).filter((each) => each.endsWith('.png')).sort())
    sheets.push([name, await digestFile(path.join(folder, name))]);
  return sheets;
}

/** A copy can keep a file's size and date, but not its time of change. In the cache, each use moves that time. */
async function identify(file: string): Promise<unknown> {
  const isCached = path.resolve(file).startsWith(cacheDir() + path.sep);
  return [await fileFingerprint(file), isCached || (await stat(file)).ctimeMs];
}
