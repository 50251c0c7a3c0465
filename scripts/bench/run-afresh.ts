import { readdirSync } from 'node:fs';
import { mkdir, symlink } from 'node:fs/promises';
import path from 'node:path';
import { cacheDir } from '../../src/files/cache-dir.ts';
import { withWorkFolder } from '../../src/files/with-work-folder.ts';
import { measure, type Measurement } from './measure.ts';

/** What a machine gets once, and not for each recording. */
const INSTALLED = ['models', 'tools', 'bundles', 'seals'];
const POLL_MS = 100;

/** `firstClipSeconds` is when a video first had its final name. */
export type Run = Measurement & { firstClipSeconds?: number };

/**
 * Runs the command of the built checkout in `root`, with a cache that knows no recording. `argsFor` and `read` get an
 * empty folder for its results.
 */
export function runAfresh<Found>(
  root: string,
  argsFor: (out: string) => string[],
  read: (out: string) => Promise<Found>,
): Promise<Run & { found: Found }> {
  return withWorkFolder(async (folder) => {
    const [cache, out] = [path.join(folder, 'cache'), path.join(folder, 'out')];
    await Promise.all([cache, out, ...INSTALLED.map((name) => cacheDir(name))].map(makeFolder));
    for (const name of INSTALLED) await symlink(cacheDir(name), path.join(cache, name), 'junction');

    const started = performance.now();
    let firstClipSeconds: number | undefined;
    const poll = setInterval(() => {
      if (readdirSync(out).some((name) => /^[^.].*\.9x16\.mp4$/.test(name)))
        firstClipSeconds ??= (performance.now() - started) / 1000;
    }, POLL_MS);
    const args = [path.join(root, 'dist/src/cli/main.js'), ...argsFor(out)];
    const measured = await measure(process.execPath, args, folder, { REELWRIGHT_CACHE: cache }).finally(() =>
      clearInterval(poll),
    );
    return { ...measured, firstClipSeconds, found: await read(out) };
  });
}

const makeFolder = (folder: string): Promise<unknown> => mkdir(folder, { recursive: true });
