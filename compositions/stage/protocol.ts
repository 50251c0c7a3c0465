// The messages between the fast engine and its page in the browser.
import type { PlacedRun } from '../../src/clip/frame/placed-run.ts';
import type { Aspect } from '../../src/clip/geometry/aspect.ts';
import type { FootageBySource } from '../../src/clip/footage.ts';
import type { Rect, Size } from '../../src/clip/geometry/rect.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import type { FrameRange } from '../../src/clip/time/timeline.ts';

export type StageProps = {
  /** Differs for each clip that is put on the stage. */
  session: number;
  clip: ClipProps;
  aspects: Aspect[];
  footage: FootageBySource;
};

/** Frames on which a layer looks the same and stays in one place. */
export type Run = FrameRange & {
  /** Equal for equal pixels, also between aspects, within one range of frames. */
  state: number;
  /** The layer's box, in frame coordinates. */
  box: Rect;
  /** What it paints, relative to that box. Null if that cannot be bounded. */
  ink: Rect | null;
};

/** `blur` is a standard deviation in output pixels. The others are 1 for no change. */
export type Glass = { blur: number; saturation: number; brightness: number };

export type LayerScan = {
  /** Its index among the scene's layers, and its place among all that is drawn. */
  layer: number;
  order: number;
  name: string;
  /** Frames on which it paints nothing are left out. */
  runs: Run[];
  /** Equal for equal markup on the same frames, also between renders. Null if it shows a canvas or a file. */
  digest: string | null;
  /** Two of its states on one page would affect each other, through an id or a style sheet. */
  solitary: boolean;
  /** It depends on the size of the browser's window, which must then be the frame's. */
  usesViewport: boolean;
  /** What it does that the fast engine cannot, as the rest of a sentence that starts with its name. */
  obstacle: string | null;
  /** What its `backdrop-filter` does, if it has one. */
  glass: Glass | null;
  /** Set for a part of a `Frame`, which is opaque but for the footage and the areas that other plates draw. */
  plate?: { cleared: Rect[]; seesFootage: boolean };
  /** For a sliding still, its offset on each frame of the range. */
  slide: number[] | null;
};

/** One column of cells. */
export type Sheet = {
  aspect: Aspect;
  layer: number;
  cell: Size;
  /** The frame to draw in each cell, and the point of the layer's box that is the cell's top left. */
  cells: { frame: number; x: number; y: number }[];
  /** The CSS background that stands for the footage in a `Frame`. Black, if left out. */
  footage?: string;
  /** Draws only the layer's glass, in white. */
  isGlassMask?: boolean;
};

/** A stretch of a file that a layer plays from the clip's frame `from` on, with a volume for each frame. */
export type SoundCue = {
  name: string;
  src: string;
  from: number;
  sourceFrame: number;
  speed: number;
  volumes: number[];
};

export type StageApi = {
  session: number;
  scan: (aspect: Aspect, range: FrameRange) => Promise<LayerScan[]>;
  /** Where the template's `Frame` puts the footage. Null if it has none. */
  track: (aspect: Aspect) => Promise<PlacedRun[] | null>;
  listen: (aspect: Aspect) => Promise<SoundCue[]>;
  show: (sheet: Sheet) => Promise<void>;
};

declare global {
  interface Window {
    reelwrightStage?: StageApi;
  }
}
