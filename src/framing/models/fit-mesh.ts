import type { Point } from '../../clip/geometry/rect.ts';
import type { Network } from './load-network.ts';
import { pointOf, sampleRegion, type Frame, type Region } from './sample-region.ts';

export type Mesh = {
  /** From the top of the forehead to the chin, turned with the eyes. */
  face: Region;
  mouth: Point;
  /** The gap between the lips, as a fraction of the face's height. */
  lipGap: number;
};

const INPUT_SIZE = 192;
/** The model was trained on faces with a quarter of their size free on each side. */
const MARGIN = 1.5;
/** Points round the edge of the face, and the tip of the nose, which is the edge of a profile. */
const OUTLINE = [10, 297, 284, 389, 454, 361, 397, 379, 400, 152, 176, 150, 172, 132, 234, 162, 54, 67, 1];
const EYE_CORNERS = [33, 263] as const;
const MOUTH_CORNERS = [61, 291] as const;
const INNER_LIPS = [
  [13, 14],
  [82, 87],
  [312, 317],
] as const;

/** Fits MediaPipe's face mesh where a face is expected. Null if there is none, or it is turned too far. */
export async function fitMesh(network: Network, frame: Frame, expected: Region): Promise<Mesh | null> {
  const region = { ...expected, side: expected.side * MARGIN };
  const [values, presence] = await network(sampleRegion(frame, region, INPUT_SIZE));
  if (presence![0]! < 0) return null;

  const local = (index: number): Point => ({
    x: values![index * 3]! / INPUT_SIZE - 0.5,
    y: values![index * 3 + 1]! / INPUT_SIZE - 0.5,
  });
  const outline = OUTLINE.map(local);
  const xs = outline.map(({ x }) => x);
  const ys = outline.map(({ y }) => y);
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const side = Math.max(right - left, bottom - top);
  const [eye, otherEye] = [local(EYE_CORNERS[0]), local(EYE_CORNERS[1])];
  const [corner, otherCorner] = [local(MOUTH_CORNERS[0]), local(MOUTH_CORNERS[1])];
  const gap = INNER_LIPS.reduce((sum, [upper, lower]) => sum + local(lower).y - local(upper).y, 0);
  return {
    face: {
      ...pointOf(region, (left + right) / 2, (top + bottom) / 2),
      side: side * region.side,
      angle: region.angle + Math.atan2(otherEye.y - eye.y, otherEye.x - eye.x),
    },
    mouth: pointOf(region, (corner.x + otherCorner.x) / 2, (corner.y + otherCorner.y) / 2),
    lipGap: gap / INNER_LIPS.length / side,
  };
}
