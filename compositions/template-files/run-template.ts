import { messageOf } from '../../src/errors.ts';
import type { Template } from '../../templates/template.ts';
import { adoptTemplate } from './adopt-template.ts';
import { staticFiles, type PublicFiles } from './static-files.ts';
import type { SharedModules } from './template-code.ts';

type Surroundings = { modules: SharedModules; globals?: Record<string, unknown> };

/** Runs a compiled template file and returns its template. */
export function runTemplate(name: string, script: string, { modules, globals }: Surroundings): Template {
  const module = { exports: {} as { default?: unknown }, publicFiles: undefined as PublicFiles | undefined };
  const require = (id: keyof SharedModules): object =>
    id === 'remotion' ? { ...modules[id], ...staticFiles(module.publicFiles) } : modules[id];
  const scope = { ...globals, module, require };
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Running the template's code is the purpose.
    new Function(...Object.keys(scope), script)(...Object.values(scope));
    return adoptTemplate(module.exports.default, name);
  } catch (error) {
    throw new Error(`The template "${name}" cannot be loaded: ${messageOf(error)}`, { cause: error });
  }
}
