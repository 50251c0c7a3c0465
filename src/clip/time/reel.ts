import type { Picture } from '../geometry/picture.ts';
import { clamp, type Point, type Size } from '../geometry/rect.ts';
import type { FrameRange, Take } from './timeline.ts';

/** Footage that is cut and framed: the clip's own, or something laid over it. */
export type Reel = FrameRange & {
  /** In order, with no gaps. */
  takes: Take[];
  size: Size;
  pictureAt: (frame: number) => Picture;
};

/** A linear fade from transparent on frame `gone` to opaque on frame `whole`. Either may come first. */
export type Fade = { gone: number; whole: number };

/** A reel over the clip's own: B-roll, or the end of a segment as it dissolves. */
export type Insert = Reel & { at: Point; radius: number; fades: Fade[]; order: number };

/** The z-order of layers, from the bottom up. An overlay adds its index to `behind` or `overlays`. */
export const ORDER = {
  behind: -10_000,
  speaker: -3,
  dissolve: -2,
  frame: -1.5,
  vignette: -1,
  overlays: 0,
  text: 10_000,
};

export const levelAt = (fades: Fade[], frame: number): number =>
  fades.reduce((level, { gone, whole }) => level * clamp((frame - gone) / (whole - gone), 0, 1), 1);

export const overlap = (a: FrameRange, b: FrameRange): FrameRange | null =>
  a.from < b.to && b.from < a.to ? { from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) } : null;
