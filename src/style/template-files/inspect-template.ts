import { runTemplate } from '../../../compositions/template-files/run-template.ts';
import type { Template } from '../../../templates/template.ts';
import { InputError, messageOf } from '../../errors.ts';
import type { CompiledTemplate } from './compile-template.ts';

const BROWSER_GLOBAL =
  /^(window|document|navigator|self|location|localStorage|Image|FontFace|OffscreenCanvas|Path2D|DOMMatrix|CSS|HTML\w+) is not/;

const never = (): Promise<never> => new Promise(() => {});

/**
 * Runs a template file here, to learn its options. Null if it needs a browser even to load: the page then checks
 * its options instead. What it starts to fetch as it loads is left for the page too.
 */
export async function inspectTemplate(name: string, { script }: CompiledTemplate): Promise<Template | null> {
  const { sharedModules } = await import('../../../compositions/template-files/shared-modules.ts');
  const modules = { ...sharedModules, '@remotion/fonts': { loadFont: never } };
  try {
    return runTemplate(name, script, { modules, globals: { fetch: never } });
  } catch (error) {
    const { cause } = error as Error;
    if (cause instanceof ReferenceError && BROWSER_GLOBAL.test(cause.message)) return null;
    throw new InputError(messageOf(error), { cause });
  }
}
