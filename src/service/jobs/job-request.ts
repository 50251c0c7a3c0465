import { z } from 'zod';
import { planSchema } from '../../clip/schema/plan-schema.ts';
import { parseFields, refuseField } from '../faults.ts';
import { KINDS } from './job.ts';
import { captionJobOptions, clipJobOptions, dubJobOptions, renderJobOptions } from './job-options.ts';

const LONGEST_LINK = 8192;

const file = z.string().min(1).max(LONGEST_LINK).describe('The id of an upload, or an http or https link.');
const webhook = z
  .url({ protocol: /^https?$/, error: 'must be an http or https address' })
  .refine((link) => !URL.canParse(link) || !new URL(link).username, 'must not hold a user name or password')
  .max(LONGEST_LINK)
  .optional()
  .describe('Is posted to when the job ends.');
const recording = { source: file, transcript: file.optional(), webhook };

export const REQUEST_SCHEMAS = {
  clip: z.strictObject({
    kind: z.literal('clip').default('clip'),
    ...recording,
    options: clipJobOptions.prefault({}),
  }),
  plan: z.strictObject({ kind: z.literal('plan'), ...recording, options: clipJobOptions.prefault({}) }),
  caption: z.strictObject({
    kind: z.literal('caption'),
    ...recording,
    options: captionJobOptions.prefault({}),
  }),
  dub: z.strictObject({
    kind: z.literal('dub'),
    ...recording,
    transcript: file,
    options: dubJobOptions.prefault({}),
  }),
  render: z.strictObject({
    kind: z.literal('render').default('render'),
    plan: planSchema,
    options: renderJobOptions.prefault({}),
    webhook,
  }),
};

export type JobRequest = z.output<(typeof REQUEST_SCHEMAS)[keyof typeof REQUEST_SCHEMAS]>;

/** Finds the kind first, so that an error names a field, and does not list what every kind would have wanted. */
export async function parseJobRequest(body: unknown): Promise<JobRequest> {
  const { kind, ...rest } = await parseFields(z.looseObject({ kind: z.enum(KINDS).optional() }), body);
  if ('plan' in rest && 'source' in rest)
    throw refuseField(['source'], 'is given beside a plan, which names its own.\nGive one or the other.');
  return parseFields(REQUEST_SCHEMAS[kind ?? ('plan' in rest ? 'render' : 'clip')], body);
}

/** A request about a recording, as the library's options. */
export function inputOf<Options>(request: {
  source: string;
  transcript?: string;
  options: Options;
}): Options & { media: string; transcript?: string } {
  return { ...request.options, media: request.source, transcript: request.transcript };
}
