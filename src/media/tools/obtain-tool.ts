import { messageOf, SetupError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import type { Search } from './first-usable.ts';
import { installCommand, type Tool } from './install-command.ts';

export type Installer = (job: JobOptions) => Promise<void>;

const NEEDS: Record<Tool, string> = {
  ffmpeg: 'Reelwright needs ffmpeg 5.1 or later, with libx264, and found none.',
  browser: 'Reelwright needs Chrome or Chromium, and found none.',
};

/** Finds a tool, trying each installer in turn while there is none. */
export async function obtainTool<T>(
  tool: Tool,
  locate: () => Promise<Search<T>>,
  installers: Installer[],
  job: JobOptions = {},
): Promise<T> {
  let search = await locate();
  const failures: string[] = [];
  for (const install of installers) {
    if (search.found) break;
    await install(job).catch((error: unknown) => {
      job.signal?.throwIfAborted();
      failures.push(`Getting it did not work: ${messageOf(error)}`);
    });
    search = await locate();
  }
  if (search.found) return search.found;
  throw new SetupError([NEEDS[tool], ...search.faults, ...failures, installCommand(tool)].join('\n'));
}

/** Shares one search among all callers. A failure is forgotten, so a long-lived process sees a later install. */
export function memoiseSearch<T>(search: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () =>
    (result ??= search().catch((error: unknown) => {
      result = undefined;
      throw error;
    }));
}
