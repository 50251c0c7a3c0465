import type { Caption } from '@remotion/captions';
import type { FrameSpeaker } from '../compositions/frame/cast-of.ts';
import type { StandardAspect } from '../src/clip/geometry/aspect.ts';
import type { Rect, Size } from '../src/clip/geometry/rect.ts';
import type { ClipProps } from '../src/clip/schema/plan-schema.ts';

/** What holds for a whole clip in one aspect. Sizes are those of a frame whose shorter side is 1080. */
export type FrameSetting = Size & {
  /** The standard aspect that is nearest in shape. */
  aspect: StandardAspect;
  /** Where the apps' own buttons leave room for text. */
  safeArea: Rect;
  durationInFrames: number;
  clip: ClipProps;
  /** The hook's text, or else the clip's title. It may be empty. */
  title: string;
  /** In order of first speaking. */
  speakers: FrameSpeaker[];
  /** Every word, timed in the finished clip. */
  captions: Caption[];
};

/** What changes from frame to frame. */
export type FrameMoment = {
  /** Who is talking, or spoke last, if that is known. */
  speaker?: FrameSpeaker;
  /** Set while there is sound but no picture. */
  audiogram?: {
    /** The address of an image. */
    coverArt?: string;
    show: string;
    /** From 0 to 100: the loudness on this frame, and then its bands from low to high. Empty in silence. */
    levels: number[];
  };
};

/** Where the text goes. One that is left out takes its usual place, and null is for one that the `Frame` draws. */
export type Areas = { captions?: Rect | null; hook?: Rect | null; lowerThird?: Rect | null };
