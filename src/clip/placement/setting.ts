import type { FootageBySource } from '../footage.ts';
import type { CameraState } from '../geometry/camera.ts';
import type { Rect } from '../geometry/rect.ts';
import type { PlacedOverlay } from '../overlays/place-overlays.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import type { Reel } from '../time/reel.ts';
import type { Timeline } from '../time/timeline.ts';
import type { View } from '../tracks/views-of.ts';
import type { Lowering } from './lowering.ts';

/** What placement knows of a scene. Its `Reel` fields are the footage. */
export type Setting = Reel & {
  /** With the aspect's own fields in place. */
  clip: ClipProps;
  safeArea: Rect;
  timeline: Timeline;
  footage: FootageBySource;
  cameraAt: (frame: number) => CameraState;
  /** What is seen on a frame: one view, or one for each track that the shot shows. */
  viewsAt: (frame: number) => View[];
  overlays: PlacedOverlay[];
  /** How the picture makes room for the hook, if it must. `pictureAt` has it applied. */
  lowering?: Lowering;
};
