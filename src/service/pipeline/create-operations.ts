import { ASPECTS } from '../../clip/geometry/aspect.ts';
import type { Plan } from '../../clip/schema/plan-schema.ts';
import type { Highlight } from '../../highlights/highlight.ts';
import { selectHighlights } from '../../highlights/select-highlights.ts';
import type { SelectOptions } from '../../highlights/select-options.ts';
import type { JobOptions } from '../../job.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { captionWith, type CaptionResult } from '../../jobs/caption/caption.ts';
import type { CaptionOptions } from '../../jobs/caption/caption-options.ts';
import { planClips, type PlanResult } from '../../planning/plan-clips.ts';
import type { PlanOptions } from '../../planning/plan-options.ts';
import type { Renderer } from '../../render/create-renderer.ts';
import { loadClips } from '../../render/load-clips.ts';
import type { RenderOptions } from '../../render/render-options.ts';
import type { RenderResult } from '../../render/render-result.ts';
import { dub, type DubResult } from '../../speech/dub/dub.ts';
import type { DubOptions } from '../../speech/dub/dub-options.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';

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

/** The calls into the library that jobs are made of. */
export const createOperations = (renderer: Renderer): Operations => ({
  measure: async ({ file }, job) => (await probeMedia(file, job)).durationMs,
  highlights: async ({ transcript, ...options }, job) =>
    selectHighlights(await readTranscript(transcript, job), { ...options, ...job }),
  plan: (options, job) => planClips({ ...options, ...job }),
  async check({ plan, aspect = [...ASPECTS], out, platform }, job) {
    await loadClips([plan], { ...job, aspects: aspect, out, baseDir: out, platform });
  },
  caption: (options, job) => captionWith(renderer.render, { ...options, ...job }),
  dub: (options, job) => dub({ ...options, ...job }),
  render: ({ plan, ...options }, job) => renderer.render(plan, { ...options, ...job }),
});
