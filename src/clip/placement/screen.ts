import { inflate, type Rect } from '../geometry/rect.ts';
import type { FrameRange } from '../time/timeline.ts';

/** `pane` is the part of the frame that shows it. */
export type ShownFace = Rect & { id?: string; pane: Rect };

/** What the footage shows that nothing should cover, in output pixels. */
export type Screen = {
  faces: ShownFace[];
  /** The face of whoever is speaking, at its largest. */
  subject?: ShownFace;
  speaker?: string;
  /** The picture's own text, subtitles, tickers and logos. */
  text: Rect[];
  /** Slides and desktops. They may be covered, if there is nowhere else. */
  slides: Rect[];
  /** Where the layout leaves room for captions. */
  captionY?: number;
};

/** A screen over some frames. A rectangle that moves meanwhile is given as all that it sweeps. */
export type TimedScreen = Screen &
  FrameRange & {
    /** The picture jumps on its first frame, so text may too. */
    isCut: boolean;
    /** Gone so soon that moving the captions for it would be worse than the overlap. */
    isFleeting?: boolean;
  };

/** From the top of a face's box, in its heights, with how much it matters to cover each band. */
const BANDS = [
  { from: -0.25, to: 0, weight: 0.15 },
  { from: 0, to: 0.2, weight: 1 },
  { from: 0.2, to: 0.45, weight: 6 },
  { from: 0.45, to: 0.85, weight: 4 },
  { from: 0.85, to: 1.08, weight: 1.5 },
];
const SLIDE_WEIGHT = 1;
/** Text on text cannot be read: that is worse than touching a chin (1), though not as bad as a mouth (2). */
const TEXT_FAULT = 1.5;

/** The cost of one fault. It outweighs every matter of taste, such as a box's distance from its usual place. */
export const FAULT_COST = 20;

/** From the brows to the lower lip. */
export const featuresOf = (face: Rect): Rect => inflate(face, -0.08 * face.width, -0.13 * face.height);

export const touches = (box: Rect, others: Rect[]): boolean =>
  others.some((other) => shareUnder(other, box) > 0);

/** 0 if the box is on no face and none of the picture's text. */
export function faultsOf(box: Rect, { faces, text }: Screen): number {
  const onFace = touches(box, faces) ? 1 + Number(touches(box, faces.map(featuresOf))) : 0;
  return onFace + (touches(box, text) ? TEXT_FAULT : 0);
}

/** How much a box hides: 0 for nothing, about 10 for a whole face. Eyes and mouth count the most. */
export function coverOf(box: Rect, { faces, text, slides }: Screen): number {
  let cover = 0;
  for (const face of faces) {
    if (box.y > face.y + 2 * face.height || box.y + box.height < face.y - face.height) continue;
    for (const { from, to, weight } of BANDS) {
      const band = {
        x: face.x,
        y: face.y + from * face.height,
        width: face.width,
        height: (to - from) * face.height,
      };
      cover += weight * shareUnder(band, box);
    }
  }
  for (const each of text) cover += TEXT_FAULT * shareUnder(each, box);
  for (const slide of slides) cover += SLIDE_WEIGHT * shareUnder(box, slide);
  return cover;
}

/** The share of a rectangle that lies under another. */
export function shareUnder(rect: Rect, over: Rect): number {
  const width = Math.min(rect.x + rect.width, over.x + over.width) - Math.max(rect.x, over.x);
  const height = Math.min(rect.y + rect.height, over.y + over.height) - Math.max(rect.y, over.y);
  return width > 0 && height > 0 ? (width * height) / (rect.width * rect.height) : 0;
}

/** Those of some slots or screens that show during a range. */
export const during = <Item extends FrameRange>(items: Item[], { from, to }: FrameRange): Item[] =>
  items.filter((item) => item.from < to && from < item.to);
