import type { Arrangement, Stage } from './geometry.ts';

/** All that the schema, the geometry and the review page know about one layout. */
export type LayoutKind = {
  /** How many faces a keyframe must list. */
  facesNeeded: number;
  /** Places the panes. Without it, the camera's window fills the frame. */
  arrange?: (stage: Stage) => Arrangement;
  /** Whether it can leave part of the frame bare, so that a keyframe's `ground` applies. */
  hasGround?: boolean;
  /** Whether its first pane is a window on `area`, which the review page lets a person drag. */
  showsScreen?: boolean;
  /** Its name in the review page. */
  label: string;
  /** Shown under the review page's crop editor. Left out, it says to drag a face. */
  hint?: string;
  /** The panes of its icon, each as x, y, width and height on a grid of 18 by 26. */
  sketch: [number, number, number, number][];
};
