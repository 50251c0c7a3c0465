import type { Template } from '../../templates/template.ts';

/** Checks what a template file exports, which no compiler has, and names it after the file. */
export function adoptTemplate(exported: unknown, name: string): Template {
  const template = exported as Template | undefined;
  if (!template?.Captions || typeof template.options?.safeParse !== 'function') {
    throw new Error(
      'It does not export a template.\nEnd it with: export default defineTemplate({ ... }), or fromCaptions(YourComponent). "reelwright templates new" writes an example.',
    );
  }
  return { ...template, name };
}
