import type { Rect } from '../geometry/rect.ts';
import type { FrameRange } from '../time/timeline.ts';

/** The box that a layer occupies over a range of frames. Its content is fitted inside. */
export type Slot = FrameRange & { box: Rect };
