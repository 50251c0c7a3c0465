import path from 'node:path';
import { McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { TEMPLATES } from '../../../templates/index.ts';
import { VERSION } from '../../files/package-root.ts';
import type { JobOptions } from '../../job.ts';
import { readPlan } from '../../plan-file/read-plan.ts';
import { clipResult } from '../../render/render-result.ts';
import { checkModels } from '../guards/check-models.ts';
import {
  captionJobOptions,
  clipJobOptions,
  renderJobOptions,
  selectJobOptions,
} from '../jobs/job-options.ts';
import { inputOf } from '../jobs/job-request.ts';
import type { PlanResult } from '../../planning/plan-clips.ts';
import type { Pipeline } from '../pipeline/start-pipeline.ts';
import type { McpSettings } from '../settings.ts';
import { answerCall, type Answer } from './answer-call.ts';
import { checkPlace } from './check-place.ts';
import { localizeRequest } from './localize-request.ts';

const INSTRUCTIONS =
  'Reelwright turns long recordings into short captioned clips. make_clips does it all. To choose or edit first, call plan_clips, change the plan.json that it writes, and call render_plan. Files that are up to date are not rendered again, so a call that was cut short can be repeated.';

const transcript = z.string().min(1).describe('Subtitles or a transcript in any common format.');
const recording = {
  source: z.string().min(1).describe('The recording: a path, or a link to the file.'),
  transcript: transcript.optional(),
};
const outFile = z.string().min(1).describe('The file to write. Its extension chooses the format.');
const clipInput = z.strictObject({
  ...recording,
  out: z.string().min(1).default('out').describe('The folder for the results.'),
  options: clipJobOptions
    .prefault({})
    .describe(
      'Those of "reelwright clip". min and max are seconds; range, such as ["1:23-1:36"], skips choosing.',
    ),
});

/** The service's work as tools, on this machine's own files. */
export function createMcpServer(pipeline: Pipeline, settings: McpSettings): McpServer {
  const server = new McpServer({ name: 'reelwright', version: VERSION }, { instructions: INSTRUCTIONS });
  const place = (file: string, field: string): Promise<string> => checkPlace(file, [field], settings.root);

  function addTool<Input>(
    name: string,
    {
      description,
      input,
      readOnly = false,
    }: { description: string; input: z.ZodType<Input>; readOnly?: boolean },
    work: (input: Input, job: JobOptions) => Promise<Answer>,
  ): void {
    server.registerTool(
      name,
      { description, inputSchema: input, annotations: { readOnlyHint: readOnly } },
      (given, context) => answerCall(context, (job) => work(given, job)),
    );
  }

  async function plan(
    { out: folder, ...given }: z.output<typeof clipInput>,
    job: JobOptions,
  ): Promise<PlanResult> {
    const out = await place(folder, 'out');
    const request = await localizeRequest(
      { kind: 'clip', ...given },
      { ...settings, baseDir: '.', out },
      job,
    );
    return pipeline.run('plan', { ...inputOf(request), out }, job);
  }

  addTool(
    'make_clips',
    {
      description: 'Choose the best moments of a recording, and render them as captioned MP4s.',
      input: clipInput,
    },
    async (input, job) => {
      const planned = await plan(input, job);
      const out = path.dirname(planned.file);
      const options = renderJobOptions.strip().parse(input.options);
      return {
        plan: planned.file,
        ...(await pipeline.run('render', { ...options, plan: planned.plan, out, baseDir: out }, job)),
      };
    },
  );
  addTool(
    'plan_clips',
    {
      description: 'Choose and frame clips, and write their plan.json, without rendering.',
      input: clipInput,
    },
    async (input, job) => {
      const planned = await plan(input, job);
      return { plan: planned.file, clips: planned.plan.clips.map((clip) => clipResult(clip)) };
    },
  );
  addTool(
    'render_plan',
    {
      description: 'Render the clips of a plan.json.',
      input: z.strictObject({
        plan: z.string().min(1).describe("The plan's path."),
        out: z.string().min(1).optional().describe("The folder for the results. By default, the plan's."),
        options: renderJobOptions.prefault({}),
      }),
    },
    async ({ options, ...input }, job) => {
      const file = await place(input.plan, 'plan');
      const places = {
        baseDir: path.dirname(file),
        out: await place(input.out ?? path.dirname(file), 'out'),
      };
      const given = { kind: 'render', plan: await readPlan(file, job), options } as const;
      const request = await localizeRequest(given, { ...settings, ...places }, job);
      return pipeline.run('render', { ...options, plan: request.plan, out: places.out }, job);
    },
  );
  addTool(
    'caption_video',
    {
      description: 'Caption a whole recording, or with options.overlay write the captions alone.',
      input: z.strictObject({
        ...recording,
        out: outFile,
        options: captionJobOptions.omit({ format: true }).prefault({}),
      }),
    },
    async ({ out: file, ...given }, job) => {
      const out = await place(file, 'out');
      const request = await localizeRequest(
        { kind: 'caption', ...given },
        { ...settings, baseDir: '.', out: path.dirname(out) },
        job,
      );
      return pipeline.run('caption', { ...inputOf(request), out }, job);
    },
  );
  addTool(
    'find_highlights',
    {
      description:
        'Rank the best moments of a transcript, with times, titles and reasons. Needs no recording.',
      input: z.strictObject({ transcript, options: selectJobOptions.prefault({}) }),
      readOnly: true,
    },
    async ({ options, ...input }, job) => {
      checkModels(options, settings.allowModel);
      return {
        clips: await pipeline.run(
          'highlights',
          { ...options, transcript: await place(input.transcript, 'transcript') },
          job,
        ),
      };
    },
  );
  addTool(
    'list_templates',
    {
      description: 'List the caption templates that options.template can name.',
      input: z.object({}),
      readOnly: true,
    },
    async () => ({ templates: TEMPLATES.map(({ name, description }) => ({ name, description })) }),
  );
  return server;
}
