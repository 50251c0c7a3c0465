import type { Placing } from '../frame/placing.ts';
import type { Rect, Size } from './rect.ts';
import type { Tone } from '../effects/tone.ts';

/** A part of the source, drawn into a part of the output. */
export type Pane = {
  /** In source pixels. Fractions are for a moving camera: they cost the fast engine a resampling pass. */
  from: Rect;
  /** In even output pixels. It may reach past the frame, which hides the soft edge of a blur. */
  to: Rect;
  /** The corner radius in output pixels. The first pane cannot have one. */
  radius?: number;
  /** The standard deviation of a Gaussian blur, in output pixels. */
  blur?: number;
  /** Below 1 darkens. */
  brightness?: number;
  /** In a clip with tracks, the camera that `from` is a part of. */
  feed?: Feed;
  /** A bare spot of a slide, stretched to serve as paint. */
  isPaper?: boolean;
};

/** A camera's file, how many frames its count is ahead of the source's, and what is concealed in it. */
export type Feed = { source: string; shift: number; concealed?: Concealed[] };

/** A part of the source, in even pixels, that is blurred by a standard deviation or cut into so many cells. */
export type Concealed = { area: Rect; blur?: number; cells?: Size };

/** How the footage fills one frame. Both engines draw exactly this: the colour, then the panes in order. */
export type Picture = {
  /** As #rrggbb. */
  color: string;
  panes: Pane[];
  concealed?: Concealed[];
  /** Applies to the whole picture. */
  tone?: Tone;
  /** Under a template's `Frame`, where the picture goes. Its panes are then in a box of that size. */
  placing?: Placing;
};
