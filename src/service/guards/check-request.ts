import { TEMPLATES } from '../../../templates/index.ts';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import { clipForAspect } from '../../clip/schema/clip-for-aspect.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { ClipProps, Plan } from '../../clip/schema/plan-schema.ts';
import { checkTemplate } from '../../style/check-template.ts';
import { checkFields, Refusal, refuseField } from '../faults.ts';
import type { JobRequest } from '../jobs/job-request.ts';
import { errorData } from '../../errors.ts';
import { clipLengths, MOST_CLIPS } from '../../options/groups/select.ts';
import type { Styles } from '../styles/list-styles.ts';
import { findBrand } from '../styles/place-styles.ts';
import { checkDuration } from './check-media.ts';
import { checkModels } from './check-models.ts';

type Rules = { allowModel: string[]; maxDurationMs: number; styles: Styles };

/** Refuses all that is wrong with a request, or forbidden in one, apart from its files and addresses. */
export async function checkRequest(request: JobRequest, rules: Rules): Promise<void> {
  if (request.kind === 'render') return checkPlan(request.plan, rules);
  checkModels(request.options, rules.allowModel);
  if (request.kind === 'dub') return;
  await checkLook(request.options, ['options'], rules.styles);
  if (request.options.brand) findBrand(rules.styles, request.options.brand);
  if (request.kind === 'caption') return;
  try {
    clipLengths(request.options);
  } catch (error) {
    const { message, field } = errorData(error);
    throw new Refusal(message, { field });
  }
}

async function checkPlan({ clips }: Plan, { maxDurationMs, styles }: Rules): Promise<void> {
  if (clips.length === 0) throw refuseField(['plan', 'clips'], 'is empty.\nList at least one clip.');
  if (clips.length > MOST_CLIPS) {
    const problem = `lists ${clips.length} clips, and the limit is ${MOST_CLIPS}.\nPost them as several jobs.`;
    throw refuseField(['plan', 'clips'], problem, 'too_large');
  }
  const ids = new Set<string>();
  for (const [index, clip] of clips.entries()) {
    const at = ['plan', 'clips', index];
    if (ids.has(clip.id))
      throw refuseField(
        [...at, 'id'],
        `is "${clip.id}" again.\nGive each clip its own id, since it names the files.`,
      );
    ids.add(clip.id);
    checkDuration(longestMs(clip), maxDurationMs, at);
    await checkLook(clip, at, styles);
    for (const aspect of Object.keys(clip.aspects ?? {}))
      await checkLook(clipForAspect(clip, aspect as Aspect), [...at, 'aspects', aspect], styles);
  }
}

/** Only a built-in or installed name passes: any other name would be read as a preset, or run as code. */
async function checkLook(
  look: Pick<ClipProps, 'template' | 'templateOptions'>,
  at: PropertyKey[],
  { templates, presets }: Styles,
): Promise<void> {
  const installed = [...templates.keys(), ...presets.keys()];
  // Its options are checked by the worker, which has to compile it anyway.
  if (installed.includes(look.template ?? '')) return;
  const names = [...TEMPLATES.map(({ name }) => name), ...installed];
  if (look.template !== undefined && !names.includes(look.template)) {
    throw refuseField(
      [...at, 'template'],
      `is not a built-in template or an installed one, and a job can use no other.\n${didYouMean(look.template, names)}`,
    );
  }
  await checkFields(at, (nameOf) => checkTemplate(look, nameOf));
}

/** At most this long, by arithmetic alone: building the timeline of a plan full of loops would hold up the API. */
const longestMs = ({ segments }: ClipProps): number =>
  segments.reduce(
    (sum, { startMs, endMs, speed = 1, loop = 1, holdMs = 0 }) =>
      sum + ((endMs - startMs) / speed) * loop + holdMs,
    0,
  );
