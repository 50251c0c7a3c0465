import type { Point, Rect } from '../../clip/geometry/rect.ts';
import type { TextKind } from '../../clip/schema/picture-area.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { Activity } from '../picture/find-activity.ts';
import type { TextLine } from '../picture/find-text-lines.ts';
import type { Look } from '../picture/picture-reader.ts';

/** A look, with the source frames that it stands for. */
export type TimedLook = Look & FrameRange;

/** Text or a logo that is laid over the picture. */
export type PictureText = Rect & FrameRange & { kind: TextKind };

/** One slide, or a screen between two scrolls. */
export type Page = FrameRange & {
  lines: TextLine[];
  figures: Rect[];
  /** A bare spot, if the page has a plain ground. */
  paper?: Point;
};

export type Screen = { area: Rect; pages: Page[] };

export type Moment = { frame: number; activity: Activity[] };

/** What a shot shows besides faces. Rectangles are in fractions of the frame, and times in source frames. */
export type Scenery = {
  texts: PictureText[];
  /** Slides or a desktop. */
  screen?: Screen;
  moments: Moment[];
  /** Nothing to look at: darkness, or a call's tiles with the cameras off. */
  isBlank: boolean;
  /** A title card, which must not be cropped. */
  hasTitle: boolean;
};
