import type { FrameRange } from '../time/timeline.ts';
import type { Placing } from './placing.ts';

/** Frames on which the footage stays in one place. Those on which there is none are left out. */
export type PlacedRun = FrameRange & Placing;
