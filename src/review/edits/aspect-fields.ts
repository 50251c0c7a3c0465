// Edits of the fields that an aspect can override.
import { nearestStandard, type Aspect } from '../../clip/geometry/aspect.ts';
import { clipForAspect } from '../../clip/schema/clip-for-aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';

type AspectFields = NonNullable<NonNullable<ClipProps['aspects']>[Aspect]>;

/** Changes a field where an aspect gets it from, so that the change shows in that aspect. */
export function updateAspectField<Field extends keyof AspectFields>(
  clip: ClipProps,
  aspect: Aspect,
  field: Field,
  edit: (value: ClipProps[Field]) => ClipProps[Field],
): ClipProps {
  const value = edit(clipForAspect(clip, aspect)[field]);
  const owner = [aspect, nearestStandard(aspect).aspect].find(
    (each) => clip.aspects?.[each]?.[field] !== undefined,
  );
  if (!owner) return { ...clip, [field]: value };
  // With undefined, the aspect would inherit the clip's hook or bar; null turns it off.
  const own = value ?? (field === 'hook' || field === 'progressBar' ? null : undefined);
  return { ...clip, aspects: { ...clip.aspects, [owner]: { ...clip.aspects![owner], [field]: own } } };
}

/** Undefined puts the option back to the template's default. */
export const setTemplateOption = (clip: ClipProps, aspect: Aspect, name: string, value: unknown): ClipProps =>
  updateAspectField(clip, aspect, 'templateOptions', (options) => {
    const { [name]: old, ...others } = options ?? {};
    const next = value === undefined ? others : { ...options, [name]: value };
    return Object.keys(next).length > 0 ? next : undefined;
  });
