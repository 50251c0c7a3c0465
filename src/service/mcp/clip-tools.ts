import path from 'node:path';
import { z } from 'zod';
import { readPlan } from '../../plan-file/read-plan.ts';
import { clipResult } from '../../render/render-result.ts';
import { checkModels } from '../guards/check-models.ts';
import { renderJobOptions, selectJobOptions } from '../jobs/job-options.ts';
import { describeStyles } from '../styles/describe-styles.ts';
import { listStyles } from '../styles/list-styles.ts';
import { aspectsOf, nameInPlan } from '../styles/place-styles.ts';
import { checkPlace } from './check-place.ts';
import { localizeRequest } from './localize-request.ts';
import { clipInput, planForCall } from './plan-for-call.ts';
import { defineTool, picksField, transcriptField, type Tool } from './tool.ts';

export const CLIP_TOOLS: Tool[] = [
  defineTool({
    name: 'make_clips',
    description: 'Choose the best moments of a recording, and render them as captioned MP4s.',
    input: clipInput,
    async work(input, call) {
      const planned = await planForCall(input, call);
      const out = path.dirname(planned.file);
      const aspect = await aspectsOf(input.options, await listStyles(call.settings.styles));
      const options = { ...renderJobOptions.strip().parse(input.options), aspect, out, baseDir: out };
      return {
        plan: planned.file,
        chapters: planned.chapters,
        ...(await call.pipeline.run('render', { ...options, plan: planned.plan }, call.job)),
      };
    },
  }),
  defineTool({
    name: 'plan_clips',
    description: 'Choose and frame clips, and write their plan.json, without rendering.',
    input: clipInput,
    async work(input, call) {
      const planned = await planForCall(input, call);
      return {
        plan: planned.file,
        chapters: planned.chapters,
        clips: planned.plan.clips.map((clip) => clipResult(clip)),
      };
    },
  }),
  defineTool({
    name: 'render_plan',
    description: 'Render the clips of a plan.json.',
    input: z.strictObject({
      plan: z.string().min(1).describe("The plan's path."),
      out: z.string().min(1).optional().describe("The folder for the results. By default, the plan's."),
      options: renderJobOptions.prefault({}),
    }),
    async work({ options, ...input }, call) {
      const { pipeline, settings, job } = call;
      const file = await checkPlace(input.plan, ['plan'], settings.root);
      const out = await checkPlace(input.out ?? path.dirname(file), ['out'], settings.root);
      const plan = nameInPlan(
        await readPlan(file, job),
        await listStyles(settings.styles),
        path.dirname(file),
      );
      const given = { kind: 'render', plan, options } as const;
      const request = await localizeRequest(given, { baseDir: path.dirname(file), out }, call);
      return pipeline.run('render', { ...options, plan: request.plan, out }, job);
    },
  }),
  defineTool({
    name: 'find_highlights',
    description: 'Rank the best moments of a transcript, with times, titles and reasons. Needs no recording.',
    input: z.strictObject({
      transcript: transcriptField,
      picks: picksField.optional(),
      options: selectJobOptions.prefault({}),
    }),
    isReadOnly: true,
    async work({ options, picks, ...input }, { pipeline, settings, job }) {
      checkModels(options, settings.allowModel);
      const transcript = await checkPlace(input.transcript, ['transcript'], settings.root);
      return { clips: await pipeline.run('highlights', { ...options, transcript, picks }, job) };
    },
  }),
  defineTool({
    name: 'list_templates',
    description: 'List the caption templates that options.template can name, and the kits for options.brand.',
    input: z.object({}),
    isReadOnly: true,
    isQuick: true,
    work: (_input, { settings }) => describeStyles(settings.styles),
  }),
];
