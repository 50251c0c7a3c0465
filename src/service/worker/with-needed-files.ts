import { clipFiles, type ClipFile } from '../../clip/schema/clip-files.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import type { TimeRange } from '../../text/word.ts';
import { Unavailable } from '../faults.ts';
import { gatherFiles, type LocalFile } from './gather-files.ts';
import type { TaskContext } from './task-context.ts';

type Work<Result> = {
  files: ClipFile[];
  /** For each file of which not all is needed, the stretches that are. */
  stretches: Map<string, TimeRange[]>;
  run: (files: Map<string, LocalFile>, context: TaskContext) => Promise<Result>;
  /** Whether a result may come of reading a part that was not fetched. */
  isSuspect?: (result: Result) => boolean;
};

/** The stretches that a clip's segments play, of each file that it uses in no other way. */
export function stretchesOf(clip: ClipProps): Map<string, TimeRange[]> {
  const stretches = new Map<string, TimeRange[]>();
  // Tracks are mixed and placed by their own clocks.
  if (clip.tracks?.length) return stretches;
  for (const { source = clip.source, startMs, endMs } of clip.segments)
    stretches.set(source, [...(stretches.get(source) ?? []), { startMs, endMs }]);
  for (const { file, use } of clipFiles(clip)) if (use !== 'footage') stretches.delete(file);
  return stretches;
}

/** Does work on as little of its files as it needs. If that goes wrong in any way, it is done again on the whole files. */
export async function withNeededFiles<Result>(
  context: TaskContext,
  { files, stretches, run, isSuspect }: Work<Result>,
): Promise<Result> {
  const gathered = await gatherFiles(context, files, stretches);
  if (![...gathered.values()].some(({ isPartial }) => isPartial)) return run(gathered, context);

  const warnings: string[] = [];
  const held = { ...context.hooks, onWarning: (message: string) => void warnings.push(message) };
  try {
    const result = await run(gathered, { ...context, run: (name, input) => context.run(name, input, held) });
    if (!isSuspect?.(result)) {
      for (const message of warnings) context.hooks.onWarning(message);
      return result;
    }
  } catch (error) {
    if (error instanceof Unavailable || context.hooks.signal.aborted) throw error;
  }
  context.backend.log.info({ job: context.job.id }, 'fetching whole sources');
  return run(await gatherFiles(context, files), context);
}
