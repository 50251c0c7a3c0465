import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import type { FrameRange } from '../../../clip/time/timeline.ts';
import type { Editor } from '../state/editor.ts';

/** Where an item is held: by an edge to trim it, or by its body to move it. */
export type Grip = 'start' | 'end' | 'body';

/** Something on a track. Its functions give the clip after an edit, starting from the clip that it was made from. */
export type Item = FrameRange & {
  /** The list that it is in and its index there: "overlays:2". */
  key: string;
  /** What it is, such as "Segment 2". */
  name: string;
  label: string;
  grips: Grip[];
  /** It snaps to a word within `reachMs`. */
  drag: (grip: Grip, byMs: number, reachMs: number) => ClipProps;
  /** By a word, or by a frame if `isFine`. */
  step: (grip: Grip, direction: 1 | -1, isFine: boolean) => ClipProps;
  /** A typed time outside `least` and `most` is refused. */
  times: { label: string; ms: number; least?: number; most?: number; set: (ms: number) => ClipProps }[];
  remove?: () => ClipProps;
  /** What the rest of the page shows once it is selected. */
  shows?: Pick<Editor, 'panel' | 'reveal'>;
};
