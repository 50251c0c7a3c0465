import { clipFiles, mapClipFiles, type ClipFile } from '../../clip/clip-files.ts';
import type { Plan } from '../../clip/schema.ts';
import type { JobRequest } from './job-request.ts';

type Replace = (found: ClipFile) => string;

export const planFiles = ({ clips }: Plan): ClipFile[] =>
  clips.flatMap((clip, index) =>
    clipFiles(clip).map((found) => ({ ...found, field: ['plan', 'clips', index, ...found.field] })),
  );

export const mapPlanFiles = (plan: Plan, replace: Replace): Plan => ({
  ...plan,
  clips: plan.clips.map((clip) => mapClipFiles(clip, replace)),
});

/** Every file that a request names. */
export function requestFiles(request: JobRequest): ClipFile[] {
  if (request.kind === 'render') return planFiles(request.plan);
  const files: ClipFile[] = [];
  mapRequestFiles(request, (found) => {
    files.push(found);
    return found.file;
  });
  return files;
}

/** A copy of a request with each file replaced. This is the one list of the fields and options that name files. */
export function mapRequestFiles<Request extends JobRequest>(request: Request, replace: Replace): Request {
  if (request.kind === 'render') return { ...request, plan: mapPlanFiles(request.plan, replace) };
  const mapped = (use: ClipFile['use'], file: string | undefined, ...field: string[]): string | undefined =>
    file === undefined ? undefined : replace({ file, use, field });
  return {
    ...request,
    source: mapped('footage', request.source, 'source'),
    transcript: mapped('note', request.transcript, 'transcript'),
  };
}
