import type { z } from 'zod';
import type { Template } from '../../../templates/template.ts';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { withTemplate } from '../../clip/schema/with-template.ts';

/** The clip in another template, with every option that was set and that the new template also takes. */
export function changeTemplate(clip: ClipProps, template: Template): ClipProps {
  const shape = template.options.shape as Record<string, z.ZodType | undefined>;
  const carried = ({ templateOptions = {} }: Pick<ClipProps, 'templateOptions'> = {}): object => {
    const kept = Object.entries(templateOptions).filter(
      ([name, value]) => shape[name]?.safeParse(value).success,
    );
    return kept.length > 0 ? { templateOptions: Object.fromEntries(kept) } : {};
  };
  const bare = withTemplate(clip, template.name);
  if (bare === clip) return clip;
  const looks = Object.entries(bare.aspects ?? {}).map(([aspect, look]) => [
    aspect,
    { ...look, ...carried(clip.aspects![aspect as Aspect]) },
  ]);
  return { ...bare, ...carried(clip), aspects: bare.aspects && Object.fromEntries(looks) };
}
