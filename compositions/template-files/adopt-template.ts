import { z } from 'zod';
import { defineTemplate, type Template } from '../../templates/template.ts';

const DEFAULTS = {
  description: '',
  options: z.object({}),
  fonts: [],
  paging: { maxWords: 5, maxCharacters: 28 },
};

/** Checks what a template file exports, which no compiler has, and names it after the file. */
export function adoptTemplate(exported: unknown, name: string): Template {
  const template = exported as Template | undefined;
  if (!template?.Captions) {
    throw new Error(
      'It does not export a template.\nEnd it with: export default defineTemplate({ Captions: ... }). "reelwright templates new" writes an example.',
    );
  }
  const adopted = defineTemplate({ ...(DEFAULTS as object), ...template, name });
  if (typeof adopted.options?.strict !== 'function') {
    throw new Error('Its "options" is not a zod object.\nWrite options: z.object({ ... }).');
  }
  // zod would otherwise drop a misspelt option in silence.
  return { ...adopted, options: adopted.options.strict() };
}
