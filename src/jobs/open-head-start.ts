import type { ClipProps, Plan } from '../clip/schema/plan-schema.ts';
import type { JobOptions } from '../job.ts';
import type { RenderOptions } from '../options/render-options.ts';
import { formatPlan } from '../plan-file/format-plan.ts';
import type { PlanHooks } from '../planning/plan-clips.ts';
import type { Renderer } from '../render/create-renderer.ts';
import type { ClipResult } from '../render/render-result.ts';

/** The rendering that goes on while a plan is still being made. */
export type HeadStart = {
  hooks: PlanHooks;
  /** Waits for it, and then has the whole plan rendered. The result tells of both as one. */
  finish: <Result extends { clips: ClipResult[] }>(
    renderAll: (job: JobOptions) => Promise<Result>,
  ) => Promise<Result>;
  /** Stops it, for a plan that failed. */
  cancel: () => Promise<void>;
};

/** Starts the browser once the clips are chosen, and renders the first clip while the others are framed. */
export function openHeadStart(renderer: Renderer, options: RenderOptions, job: JobOptions): HeadStart {
  const stopping = new AbortController();
  const signal = job.signal ? AbortSignal.any([job.signal, stopping.signal]) : stopping.signal;
  const told = new Set<string>();
  let first: Promise<ClipResult | undefined> = Promise.resolve(undefined);

  function onFirstClip(clip: ClipProps, folder: string): void {
    // It is drawn as the file will have it, so that the videos are found up to date.
    const plan = JSON.parse(formatPlan({ version: 1, clips: [clip] })) as Plan;
    const onWarning = (message: string): void => {
      // Rendering the whole plan warns of its fields again, with the file's name.
      if (message.includes('plan: clips[0]')) return;
      told.add(message);
      job.onWarning?.(message);
    };
    first = renderer
      .render(plan, {
        ...options,
        baseDir: folder,
        out: folder,
        contactSheet: false,
        ...job,
        signal,
        onWarning,
      })
      .then(({ clips }) => clips[0])
      // Rendering the whole plan meets the same fault, and reports it.
      .catch(() => undefined);
  }

  return {
    // The second call would render the first clip again if it were forced.
    hooks: { onChosen: renderer.warm, ...(!options.force && { onFirstClip }) },
    async finish(renderAll) {
      const early = await first;
      const onWarning = (message: string): void => (told.has(message) ? undefined : job.onWarning?.(message));
      const result = await renderAll({ ...job, onWarning });
      const made = new Set(early?.files.filter(({ cached }) => !cached).map(({ path }) => path));
      const clips = result.clips.map((clip) => ({
        ...clip,
        files: clip.files.map((file) => (made.has(file.path) ? { ...file, cached: false } : file)),
      }));
      return { ...result, clips };
    },
    async cancel() {
      stopping.abort();
      await first;
    },
  };
}
