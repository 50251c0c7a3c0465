import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { aspectOfSize } from '../../clip/geometry/aspect.ts';
import { inputOf, type JobRequest } from '../jobs/job-request.ts';
import type { Outcome } from '../jobs/transitions.ts';
import { placeInRequest } from '../styles/place-styles.ts';
import { gatherRequest } from './gather-files.ts';
import { storeResults, type Result } from './store-results.ts';
import type { TaskContext } from './task-context.ts';

type WholeRequest = Extract<JobRequest, { kind: 'caption' | 'dub' }>;

/** Captions or dubs a whole recording. The result is listed as the job's one clip, so that clients read every job alike. */
export async function wholeStep(context: TaskContext, given: WholeRequest): Promise<Outcome> {
  const { request, durationMs } = await gatherRequest(context, given);
  const folder = path.join(context.folder, 'out');
  await mkdir(folder);
  const id = `${path.parse(request.source).name}.${request.kind}`;
  const result = await make(context, placeInRequest(request, context.styles), path.join(folder, id));
  return {
    clip: {
      id,
      title: null,
      score: null,
      reason: null,
      segments: [{ startMs: 0, endMs: durationMs }],
      durationMs,
    },
    files: await storeResults(context, folder, [result]),
  };
}

async function make({ run }: TaskContext, request: WholeRequest, stem: string): Promise<Result> {
  if (request.kind === 'dub') {
    const out = `${stem}.${request.options.format ?? 'mp4'}`;
    await run('dub', { ...inputOf(request), transcript: request.transcript, out, subtitles: `${stem}.srt` });
    return { path: out };
  }
  const out = `${stem}.${request.options.format ?? (request.options.overlay ? 'mov' : 'mp4')}`;
  const { engine, frame } = await run('caption', { ...inputOf(request), out });
  return { path: out, engine, aspect: aspectOfSize(frame) };
}
