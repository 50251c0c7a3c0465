// Clients and records name an installed style. The library takes its file.
import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { Plan } from '../../clip/schema/plan-schema.ts';
import { isTemplateFile } from '../../clip/schema/template-files.ts';
import { readBrandKit } from '../../style/read-brand-kit.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { refuseField } from '../faults.ts';
import type { JobRequest } from '../jobs/job-request.ts';
import type { Styles } from './list-styles.ts';

type Look = { template?: string; brand?: string };

const fileOf = ({ templates, presets }: Styles, name: string): string =>
  templates.get(name) ?? presets.get(name) ?? name;

export function findBrand({ brands }: Styles, name: string): string {
  const file = brands.get(name);
  if (file) return file;
  const fix =
    brands.size > 0 ? didYouMean(name, [...brands.keys()]) : 'Have the operator install it, with --styles.';
  throw refuseField(['options', 'brand'], `is not an installed brand kit.\n${fix}`);
}

function mapTemplates(plan: Plan, replace: (template: string) => string): Plan {
  const copy = structuredClone(plan);
  for (const look of copy.clips.flatMap((clip) => [clip, ...Object.values(clip.aspects ?? {})]))
    if (look?.template !== undefined) look.template = replace(look.template);
  return copy;
}

/** Puts files in place of the names of installed styles. Call it last: no guard lets a client's own path through. */
export const placeInPlan = (plan: Plan, styles: Styles): Plan =>
  mapTemplates(plan, (name) => fileOf(styles, name));

export function placeInRequest<Request extends JobRequest>(request: Request, styles: Styles): Request {
  if (request.kind === 'render') return { ...request, plan: placeInPlan(request.plan, styles) };
  const { template, brand } = request.options as Look;
  const look = {
    ...(template && { template: fileOf(styles, template) }),
    ...(brand && { brand: findBrand(styles, brand) }),
  };
  return { ...request, options: { ...request.options, ...look } };
}

/** Puts names in place of the installed templates' files, in a plan whose paths are relative to `folder`. */
export function nameInPlan(plan: Plan, { templates }: Styles, folder: string): Plan {
  const names = new Map([...templates].map(([name, file]) => [file, name]));
  return mapTemplates(
    plan,
    (file) => (isTemplateFile(file) && names.get(path.resolve(folder, file))) || file,
  );
}

/** The aspects that a job asks for, or else those of its brand kit. */
export async function aspectsOf(
  { aspect, brand }: Look & { aspect?: Aspect[] },
  styles: Styles,
): Promise<Aspect[] | undefined> {
  return aspect ?? (brand ? (await readBrandKit(findBrand(styles, brand))).sizes : undefined);
}
