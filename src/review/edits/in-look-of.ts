import { cornerOf } from '../../clip/overlays/place-overlays.ts';
import { timesGiven } from '../../clip/schema/fields.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';

/** A new clip with the template, options, fonts, grade and logo of one that is already in the plan. */
export function inLookOf(clip: ClipProps, like: ClipProps): ClipProps {
  const { template, templateOptions, fonts, progressBar, grade } = like;
  const logos =
    like.overlays?.filter((overlay) => overlay.type === 'image' && timesGiven(overlay) === 0) ?? [];
  const overlays = [
    ...(clip.overlays ?? []).filter((each) => logos.length === 0 || !cornerOf(each)),
    ...logos,
  ];
  return {
    ...clip,
    template,
    templateOptions,
    fonts,
    progressBar,
    grade,
    ...(overlays.length > 0 && { overlays }),
  };
}
