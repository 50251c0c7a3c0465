import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { readPlan } from '../../plan-file/read-plan.ts';
import { listVideos } from './list-videos.ts';
import type { SiteOptions } from './site-options.ts';

export type RenderedClip = { clip: ClipProps; video: string; aspect: Aspect; startMs: number };

/** The plans' clips that have been rendered, each with its video. The recordings themselves are not needed. */
export async function findRendered(
  plans: string[],
  { rendered, aspect, only, onWarning }: SiteOptions & JobOptions,
): Promise<RenderedClip[]> {
  const found: RenderedClip[] = [];
  const ids: string[] = [];
  const unrendered: string[] = [];
  const others = new Set<string>();
  for (const plan of plans) {
    for (const clip of (await readPlan(plan, { onWarning })).clips) {
      if (ids.some((id) => id.toLowerCase() === clip.id.toLowerCase())) {
        throw new InputError(
          `${plan}: the id "${clip.id}" is used twice.\nGive each clip its own, since it names its page.`,
        );
      }
      ids.push(clip.id);
      if (only && !only.includes(clip.id)) continue;
      const videos = await listVideos(clip, plan, rendered ?? path.dirname(plan));
      for (const video of videos) others.add(video.aspect);
      const wanted = aspect?.flatMap((each) => videos.filter((video) => video.aspect === each)) ?? videos;
      const video = wanted.find(({ state }) => state === 'current') ?? wanted[0];
      if (video) found.push({ clip, video: video.file, aspect: video.aspect, startMs: video.startMs });
      else unrendered.push(clip.id);
      if (video?.state === 'edited')
        onWarning?.(
          `${clip.id} was edited after it was rendered, so its page has the earlier video and that video's start time. Run "reelwright render" to publish the edit.`,
        );
      if (video?.state === 'older')
        onWarning?.(
          `${plan} was saved after ${path.basename(video.file)}, so that video and its start time may not agree. Run "reelwright render" to be sure.`,
        );
    }
  }

  const unknown = only?.find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw new InputError(`No clip has the id "${unknown}".\nCheck it against the plan.`);
  if (found.length === 0 && others.size > 0) {
    throw new InputError(
      `The clips are rendered in ${[...others].join(' and ')}, but not in ${aspect!.join(' or ')}.\n` +
        'Run "reelwright render" first for that aspect, or leave out options.aspect.',
      { field: 'options.aspect' },
    );
  }
  if (found.length === 0) {
    throw new InputError(
      `${rendered ?? path.dirname(plans[0]!)} holds no rendered clip of ${plans.join(' or ')}.\n` +
        'Run "reelwright render" first, or name the folder of the videos with options.rendered.',
      { field: 'options.rendered' },
    );
  }
  if (unrendered.length > 0)
    onWarning?.(`These clips have not been rendered, so they get no page: ${unrendered.join(', ')}.`);
  return found;
}
