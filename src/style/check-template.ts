import path from 'node:path';
import { DEFAULT_TEMPLATE, findTemplate, TEMPLATES } from '../../templates/index.ts';
import type { Template } from '../../templates/template.ts';
import { didYouMean } from '../text/did-you-mean.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { isTemplateFile } from '../clip/schema/template-files.ts';
import { validate } from '../clip/schema/validate.ts';
import { InputError } from '../errors.ts';
import { compileTemplate, type CompiledTemplate } from './template-files/compile-template.ts';
import { inspectTemplate } from './template-files/inspect-template.ts';

export const DEFAULT_TEMPLATE_NAME: string = DEFAULT_TEMPLATE.name;

export type CheckedTemplate = {
  /** Null for a file that only a browser can load. */
  template: Template | null;
  /** By its name, if it is a file. */
  compiled: Record<string, CompiledTemplate>;
};

type NameOf = (path: PropertyKey[]) => string;

/**
 * Refuses an unknown or broken template, and options that it does not take. `nameOf` says where a field was
 * given, and `folder` is what a template file's path is relative to.
 */
export async function checkTemplate(
  { template: name, templateOptions = {} }: Pick<ClipProps, 'template' | 'templateOptions'>,
  nameOf: NameOf,
  folder: string = '.',
): Promise<CheckedTemplate> {
  const checked = isTemplateFile(name) ? await loadFile(name, nameOf, folder) : builtIn(name, nameOf);
  if (checked.template) {
    validate(checked.template.options, templateOptions, (field) => nameOf(['templateOptions', ...field]));
  }
  return checked;
}

function builtIn(name: string | undefined, nameOf: NameOf): CheckedTemplate {
  const template = findTemplate(name);
  if (template) return { template, compiled: {} };
  const names = TEMPLATES.map((each) => each.name);
  const fix = /[/\\]/.test(name!)
    ? "Give a template file's whole name, with .tsx."
    : didYouMean(name!, names);
  throw new InputError(`${nameOf(['template'])} is "${name}", which is not a template.\n${fix}`);
}

async function loadFile(name: string, nameOf: NameOf, folder: string): Promise<CheckedTemplate> {
  try {
    const compiled = await compileTemplate(path.isAbsolute(name) ? name : path.join(folder, name));
    return { template: await inspectTemplate(name, compiled), compiled: { [name]: compiled } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const where = nameOf(['template']);
    throw error.message.startsWith(where)
      ? error
      : new InputError(`${where}: ${error.message}`, { cause: error });
  }
}
