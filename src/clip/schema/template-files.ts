import type { ClipProps } from './plan-schema.ts';

/** Whether a `template` names a file of code, which is run, and not a template that comes with Reelwright. */
export const isTemplateFile = (template: string | undefined): template is string =>
  template !== undefined && /\.[cm]?[jt]sx?$/i.test(template);

/** The files of code that a clip would run, in any aspect. Refuse a clip from someone you do not trust if it has any. */
export function templateFilesOf(clip: Pick<ClipProps, 'template' | 'aspects'>): string[] {
  const looks = [clip, ...Object.values(clip.aspects ?? {})];
  return [...new Set(looks.map((look) => look?.template).filter(isTemplateFile))];
}
