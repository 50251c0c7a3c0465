import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { fieldPath, validate } from '../../src/clip/schema/validate.ts';
import { findTemplate } from '../../templates/index.ts';
import { styleOf, type Style } from '../../templates/style.ts';
import type { Template } from '../../templates/template.ts';

/** A template with the clip's options for it. `style` is the standard ones alone, which the layers can rely on. */
export type Look = { template: Template; options: Style; style: Style };

export function lookOf(clip: ClipProps, own: Template[]): Look {
  const template = findTemplate(clip.template, own);
  if (!template) throw new Error(`There is no template named "${clip.template}".`);
  const options = validate(
    template.options,
    clip.templateOptions ?? {},
    (field) => `The template "${template.name}": ${fieldPath(['templateOptions', ...field])}`,
  );
  return { template, options: options as Style, style: styleOf(options) };
}
