import { ASPECTS } from '../../clip/geometry/aspect.ts';
import type { Plan } from '../../clip/schema/plan-schema.ts';
import type { Highlight } from '../../highlights/highlight.ts';
import { selectHighlights } from '../../highlights/select-highlights.ts';
import type { SelectOptions } from '../../options/highlights-options.ts';
import type { JobOptions } from '../../job.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { captionWith, type CaptionResult } from '../../jobs/caption/caption.ts';
import { CAPTION_OPTIONS, type CaptionOptions } from '../../options/caption-options.ts';
import { planClips } from '../../planning/plan-clips.ts';
import { PLAN_OPTIONS, type PlanOptions } from '../../options/plan-options.ts';
import type { Renderer } from '../../render/create-renderer.ts';
import { loadClips } from '../../render/load-clips.ts';
import type { RenderOptions } from '../../options/render-options.ts';
import type { RenderResult } from '../../render/render-result.ts';
import { dub, type DubResult } from '../../speech/dub/dub.ts';
import { DUB_OPTIONS, type DubOptions } from '../../options/dub-options.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';
import { pickOptions } from '../../options/resolve-options.ts';
import type { PlanResult } from '../../planning/write-plan.ts';

type RenderInput = RenderOptions & { plan: Plan; out: string };

/** What each operation takes and gives. All of it is plain data about local files. */
export type Signatures = {
  measure: (input: { file: string }) => number;
  highlights: (input: SelectOptions & { transcript: string }) => Highlight[];
  plan: (input: PlanOptions) => PlanResult;
  check: (input: RenderInput) => void;
  render: (input: RenderInput) => RenderResult;
  caption: (input: CaptionOptions) => CaptionResult;
  dub: (input: DubOptions) => DubResult;
};

export type Operations = {
  [Name in keyof Signatures]: (
    input: Parameters<Signatures[Name]>[0],
    job: JobOptions,
  ) => Promise<ReturnType<Signatures[Name]>>;
};

/** The calls into the library that jobs are made of. A request's options may be for several of them. */
export const createOperations = (renderer: Renderer): Operations => ({
  measure: async ({ file }, job) => (await probeMedia(file, job)).durationMs,
  highlights: async ({ transcript, ...options }, job) =>
    selectHighlights(await readTranscript(transcript, job), { ...options, ...job }),
  plan: (options, job) => planClips({ ...pickOptions(PLAN_OPTIONS, options), ...job }),
  async check({ plan, aspect = [...ASPECTS], out, platform }, job) {
    await loadClips([plan], { ...job, aspects: aspect, out, baseDir: out, platform, willDraw: false });
  },
  caption: (options, job) =>
    captionWith(renderer.render, { ...pickOptions(CAPTION_OPTIONS, options), ...job }),
  dub: (options, job) => dub({ ...pickOptions(DUB_OPTIONS, options), ...job }),
  render: ({ plan, ...options }, job) => renderer.render(plan, { ...options, ...job }),
});
