import { centreX, centreY, contain, faceBox } from '../layouts/geometry.ts';
import { clamp, inflate, type Point, type Rect, type Size } from './rect.ts';
import type { Face } from '../schema/plan-schema.ts';

/** The inputs for aiming a solo camera. `area` is the source without its black bars, in pixels. */
export type View = { source: Size; area: Rect; frame: Size; zoom: number };

/** The face's centre sits this share of the window above the middle, which puts the eyes near the upper third. */
const RAISE = 0.12;
/** In face heights above the face's centre: the crown, and a little air. */
const HEADROOM = 0.95;
/** In face widths on each side: ears and hair. */
const HEAD_MARGIN = 0.2;
/** How far off centre the subject may be put to avoid cropping a neighbour, as a share of the window's width. */
const MAX_SHIFT = 0.27;

export function windowSize({ source, frame, zoom }: Omit<View, 'area'>): Size {
  const { width, height } = contain(frame, { x: 0, y: 0, width: source.width, height: source.height });
  return { width: width / zoom, height: height / zoom };
}

/**
 * Where to aim at the first face: with headroom, off the bars, and with each neighbour wholly in or out.
 * `sway` is how far, in pixels, the subject will stray to either side meanwhile.
 */
export function aimAt([subject, ...others]: Face[], view: View, sway: number = 0): Point {
  const { source, area } = view;
  const { width, height } = windowSize(view);
  const face = faceBox(subject!, source);
  // Using the square window's height when it is smaller lets 9:16 and 1:1 share an aim in a tall source.
  const reach = Math.min(height, Math.min(source.width, source.height) / view.zoom);
  const y = centreY(face) + clamp(reach / 2 - HEADROOM * face.height, 0, RAISE * reach);
  const top = clamp(y - height / 2, area.y, area.y + area.height - height);

  const inside = (x: number): number => clamp(x, area.x + width / 2, area.x + area.width - width / 2);
  const heads = others
    .map((other) => faceBox(other, source))
    .map((box) => inflate(box, box.width * HEAD_MARGIN, 0))
    .filter((head) => head.y < top + height && head.y + head.height > top);
  const sliced = (x: number): number =>
    heads.filter((head) =>
      [inside(x) - width / 2, inside(x) + width / 2].some(
        (edge) => edge > head.x + 1 && edge < head.x + head.width - 1,
      ),
    ).length;
  const slack = Math.min(MAX_SHIFT * width, width / 2 - face.width * (0.5 + HEAD_MARGIN) - sway);
  const shift = (x: number): number => Math.abs(x - centreX(face));
  const [x] = heads
    .flatMap((head) => [head.x, head.x + head.width].flatMap((edge) => [edge - width / 2, edge + width / 2]))
    .filter((candidate) => shift(candidate) <= slack)
    .concat(centreX(face))
    .sort((a, b) => sliced(a) - sliced(b) || shift(a) - shift(b));

  // The frame's own edges stop each aspect's window anyway, so only bars need be written into the aim.
  const fraction = (value: number, length: number): number =>
    clamp(Math.round((value / length) * 1000) / 1000, 0, 1);
  return {
    x: fraction(area.width < source.width ? inside(x!) : x!, source.width),
    y: fraction(area.height < source.height ? top + height / 2 : y, source.height),
  };
}
