import { clipFiles, mapClipFiles, type ClipFile } from '../../clip/schema/clip-files.ts';
import type { Plan } from '../../clip/schema/plan-schema.ts';
import { CAPTION_OPTIONS } from '../../options/caption-options.ts';
import { DUB_OPTIONS } from '../../options/dub-options.ts';
import { allOptions } from '../../options/option.ts';
import { CLIP_OPTIONS } from '../../options/plan-options.ts';
import type { JobRequest } from './job-request.ts';

const FILE_OPTIONS = [CLIP_OPTIONS, CAPTION_OPTIONS, DUB_OPTIONS]
  .flatMap((groups) => Object.entries(allOptions(groups)))
  .flatMap(([name, { path }]) => (path?.use ? [[name, { use: path.use, when: path.when }] as const] : []));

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

/** A copy of a request with each file replaced. */
export function mapRequestFiles<Request extends JobRequest>(request: Request, replace: Replace): Request {
  if (request.kind === 'render') return { ...request, plan: mapPlanFiles(request.plan, replace) };
  const source = replace({ file: request.source, use: 'footage', field: ['source'] });
  const transcript =
    request.transcript && replace({ file: request.transcript, use: 'note', field: ['transcript'] });
  const options: Record<string, unknown> = { ...request.options };
  for (const [name, { use, when }] of new Map(FILE_OPTIONS)) {
    const file = options[name];
    if (typeof file === 'string' && (when?.(file) ?? true))
      options[name] = replace({ file, use, field: ['options', name] });
  }
  return { ...request, source, transcript, options };
}
