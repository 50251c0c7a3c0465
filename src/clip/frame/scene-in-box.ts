import type { FootageBySource } from '../footage.ts';
import { aspectOfSize, type Aspect } from '../geometry/aspect.ts';
import type { Size } from '../geometry/rect.ts';
import { fillsFrame, mediaOf } from '../overlays/overlay-kinds.ts';
import { buildScene, type Scene } from '../scene.ts';
import { clipForAspect } from '../schema/clip-for-aspect.ts';
import type { Overlay } from '../schema/edit-schema.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { ORDER, type Insert } from '../time/reel.ts';

const isCutaway = (overlay: Overlay): boolean => fillsFrame(overlay) && Boolean(mediaOf(overlay)?.isFootage);

/**
 * What `<Footage>` shows in a box of this size: the camera that was planned for the nearest shape, with the clip's
 * effects, dissolves and full-frame B-roll.
 */
export function sceneInBox(props: ClipProps, aspect: Aspect, size: Size, footage: FootageBySource): Scene {
  const clip = clipForAspect(props, aspect);
  const { crop } = clipForAspect(props, aspectOfSize(size));
  const overlays = clip.overlays?.filter(isCutaway);
  return buildScene({ ...clip, crop, overlays, hook: null, aspects: undefined }, aspectOfSize(size), footage);
}

/** The scene's B-roll that stays where the plan puts it, over a `Frame`. */
export const insetsOf = ({ inserts, overlays }: Scene): Insert[] =>
  inserts.filter(
    ({ order }) =>
      order >= ORDER.overlays && overlays.some((each) => each.order === order && !isCutaway(each.overlay)),
  );
