import type { ClipProps } from './plan-schema.ts';

/** The clip in another template, in every aspect. Options that were meant for the old one are dropped. */
export function withTemplate(clip: ClipProps, template: string): ClipProps {
  if (clip.template === template) return clip;
  const { templateOptions, aspects, ...rest } = clip;
  const looks = Object.entries(aspects ?? {}).map(([aspect, fields]) => {
    const { template, templateOptions, ...look } = fields ?? {};
    return [aspect, look];
  });
  return { ...rest, template, aspects: aspects && Object.fromEntries(looks) };
}
