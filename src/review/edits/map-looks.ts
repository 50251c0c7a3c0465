import type { ClipProps } from '../../clip/schema/plan-schema.ts';

export type Look = NonNullable<NonNullable<ClipProps['aspects']>['9:16']>;

/** Makes the same changes to a clip's own fields and to those of each of its aspects. */
export function mapLooks(clip: ClipProps, changesTo: (look: Look) => Look): ClipProps {
  const looks = Object.entries(clip.aspects ?? {}).map(([aspect, look]) => [
    aspect,
    look && { ...look, ...changesTo(look) },
  ]);
  return { ...clip, ...changesTo(clip), ...(clip.aspects && { aspects: Object.fromEntries(looks) }) };
}
