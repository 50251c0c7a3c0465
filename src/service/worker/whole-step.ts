import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { inputOf, type JobRequest } from '../jobs/job-request.ts';
import type { Outcome } from '../jobs/transitions.ts';
import { gatherRequest } from './gather-files.ts';
import { storeResults } from './store-results.ts';
import type { TaskContext } from './task-context.ts';

type WholeRequest = Extract<JobRequest, { kind: 'caption' }>;

/** Captions or dubs a whole recording. The result is listed as the job's one clip, so that clients read every job alike. */
export async function wholeStep(context: TaskContext, given: WholeRequest): Promise<Outcome> {
  const { request, durationMs } = await gatherRequest(context, given);
  const folder = path.join(context.folder, 'out');
  await mkdir(folder);
  const id = `${path.parse(request.source).name}.${request.kind}`;
  const { format = request.options.overlay ? 'mov' : 'mp4' } = request.options;
  const out = path.join(folder, `${id}.${format}`);
  const { engine, frame } = await context.run('caption', { ...inputOf(request), out });
  return {
    clip: {
      id,
      title: null,
      score: null,
      reason: null,
      segments: [{ startMs: 0, endMs: durationMs }],
      durationMs,
    },
    files: await storeResults(context, folder, [
      { path: out, engine, aspect: `${frame.width}x${frame.height}` },
    ]),
  };
}
