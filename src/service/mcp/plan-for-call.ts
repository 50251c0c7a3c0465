import { z } from 'zod';
import type { LlmOptions } from '../../options/groups/llm.ts';
import type { PlanResult } from '../../planning/write-plan.ts';
import { clipJobOptions } from '../jobs/job-options.ts';
import { inputOf } from '../jobs/job-request.ts';
import { checkPlace } from './check-place.ts';
import { localizeRequest } from './localize-request.ts';
import { picksField, sourceField, transcriptField, type Call } from './tool.ts';

export const clipInput = z.strictObject({
  source: sourceField,
  transcript: transcriptField.optional(),
  out: z.string().min(1).default('out').describe('The folder for the results.'),
  picks: picksField.optional(),
  options: clipJobOptions
    .prefault({})
    .describe(
      'Those of "reelwright clip". min and max are seconds; range, such as ["1:23-1:36"], skips choosing.',
    ),
});

/** Plans clips from a tool's input, once that has passed the guards. */
export async function planForCall(
  { out: folder, picks, promptOut, ...given }: z.output<typeof clipInput> & Pick<LlmOptions, 'promptOut'>,
  call: Call,
): Promise<PlanResult> {
  const out = await checkPlace(folder, ['out'], call.settings.root);
  const request = await localizeRequest({ kind: 'clip', ...given }, { baseDir: '.', out }, call);
  return call.pipeline.run('plan', { ...inputOf(request), out, picks, promptOut }, call.job);
}
