import { DEFAULT_TEMPLATE, findTemplate, TEMPLATES } from '../../templates/index.ts';
import { didYouMean } from '../clip/did-you-mean.ts';
import type { ClipProps } from '../clip/schema.ts';
import { validate } from '../clip/validate.ts';
import { InputError } from '../errors.ts';

export const DEFAULT_TEMPLATE_NAME: string = DEFAULT_TEMPLATE.name;

/** Refuses an unknown template, and options that it does not take. `nameOf` says where a field was given. */
export function checkTemplate(
  { template: name, templateOptions = {} }: Pick<ClipProps, 'template' | 'templateOptions'>,
  nameOf: (path: PropertyKey[]) => string,
): void {
  const template = findTemplate(name);
  if (!template) {
    const names = TEMPLATES.map((each) => each.name);
    throw new InputError(
      `${nameOf(['template'])} is "${name}", which is not a template.\n${didYouMean(name!, names)}`,
    );
  }
  validate(template.options, templateOptions, (path) => nameOf(['templateOptions', ...path]));
}
