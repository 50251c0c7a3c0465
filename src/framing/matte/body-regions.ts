import { clamp, intersection, union, type Rect, type Size } from '../../clip/geometry/rect.ts';
import { centreX } from '../../clip/layouts/geometry.ts';

/** In face heights from the top of a face: room for hair, outstretched arms and a standing body. */
const BODY = { above: 1.4, below: 8, side: 3.2 };
/** Two regions that share this much of the smaller one are looked at as one. */
const SHARED = 0.55;
/** Each region costs a run of the model on every frame. */
const MOST_REGIONS = 4;

/**
 * The parts of a frame to look for people in, given their faces, the subject first. The model was trained on people
 * who fill its picture, so it misses small ones in a whole frame.
 */
export function bodyRegions(faces: Rect[], frame: Size): Rect[] {
  const regions: Rect[] = [];
  for (const face of faces) {
    const [left, right] = [-1, 1].map((side) =>
      clamp(centreX(face) + side * BODY.side * face.height, 0, frame.width),
    ) as [number, number];
    const [top, bottom] = [-BODY.above, BODY.below].map((by) =>
      clamp(face.y + by * face.height, 0, frame.height),
    ) as [number, number];
    const body = { x: left, y: top, width: right - left, height: bottom - top };
    const near = regions.findIndex((other) => {
      const shared = intersection(body, other);
      const smaller = Math.min(body.width * body.height, other.width * other.height);
      return shared !== null && shared.width * shared.height > SHARED * smaller;
    });
    if (near >= 0) regions[near] = union(regions[near]!, body);
    else if (regions.length < MOST_REGIONS) regions.push(body);
  }
  return regions;
}
