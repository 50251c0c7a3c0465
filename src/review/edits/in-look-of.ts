import type { Overlay } from '../../clip/schema/edit-schema.ts';
import { timesGiven } from '../../clip/schema/fields.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { mapLooks } from './map-looks.ts';

/** An image that shows for the whole clip. */
const isLogo = (overlay: Overlay): boolean => overlay.type === 'image' && timesGiven(overlay) === 0;

/** A new clip with the template, options, fonts, grade and logo of one that is already in the plan. */
export function inLookOf(clip: ClipProps, like: ClipProps): ClipProps {
  const { template, templateOptions, fonts, progressBar, grade } = like;
  const overlays = [
    ...(clip.overlays ?? []).filter((each) => !isLogo(each)),
    ...(like.overlays ?? []).filter(isLogo),
  ];
  return {
    ...clip,
    template,
    templateOptions,
    fonts,
    progressBar,
    grade,
    overlays: overlays.length > 0 ? overlays : undefined,
  };
}

/** The picture takes the place of the clip's logo, or else goes in its top right corner. */
export function withLogo(clip: ClipProps, source: string): ClipProps {
  const replaced = (overlays: Overlay[]): Overlay[] => {
    const index = overlays.findIndex(isLogo);
    if (index < 0) return [...overlays, { type: 'image', source, x: 1, y: 0 }];
    return overlays.with(index, { ...overlays[index], source } as Overlay);
  };
  return mapLooks({ ...clip, overlays: clip.overlays ?? [] }, ({ overlays }) =>
    overlays ? { overlays: replaced(overlays) } : {},
  );
}
