import { existsSync } from 'node:fs';
import path from 'node:path';
import { clipFiles } from '../../clip/schema/clip-files.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import type { JobOptions } from '../../job.ts';
import type { RenderOptions } from '../../options/render-options.ts';
import { readPlan } from '../../plan-file/read-plan.ts';
import type { Renderer } from '../../render/create-renderer.ts';
import type { ClipResult, RenderResult } from '../../render/render-result.ts';
import { describeClips } from './describe-clips.ts';
import { statesOf, type BatchRecord } from './records.ts';

/**
 * Renders a record's plan as it is now, edits included, and gives the record to save. If neither it, its inputs nor its
 * results have changed, nothing is opened, which keeps a run over a long archive short.
 */
export async function renderRecord(
  record: BatchRecord,
  renderer: Renderer,
  { force, ...options }: RenderOptions,
  job: JobOptions,
): Promise<RenderResult & { updated?: BatchRecord }> {
  const plan = await readPlan(record.plan);
  const inputs = plan.clips
    .flatMap(clipFiles)
    .map(({ file }) => path.resolve(path.dirname(record.plan), file));
  const drawnFrom = await statesOf([record.plan, ...inputs]);
  const stateOf = async (clips: ClipResult[]): Promise<string> =>
    fingerprint(
      options,
      drawnFrom,
      await statesOf(clips.flatMap(({ files }) => files.map((each) => each.path))),
      // These may be edited, and are made again only if they are gone.
      clips
        .flatMap(({ subtitles = [], covers = [], post = [] }) => [subtitles, covers, post].flat())
        .map(existsSync),
    );
  if (record.rendered === (await stateOf(record.clips))) {
    const clips = record.clips.map((clip) => ({
      ...clip,
      files: clip.files.map((each) => ({ ...each, cached: true })),
    }));
    return { clips, failures: [], contactSheet: record.contactSheet };
  }

  const result = await renderer.render(record.plan, { ...options, force, ...job });
  const updated = {
    ...record,
    texts: describeClips(plan).texts,
    clips: result.clips.filter(({ files }) => files.length > 0),
    contactSheet: result.contactSheet,
    rendered: result.failures.length === 0 ? await stateOf(result.clips) : undefined,
  };
  return { ...result, updated };
}
