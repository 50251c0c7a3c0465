import type { Network } from './load-network.ts';
import { pointOf, sampleRegion, type Frame, type Region } from './sample-region.ts';

/** A square that runs from about the brows to the chin, turned with the eyes. */
export type Detection = Region & { score: number };

const INPUT_SIZE = 192;
const GRID = 48;
/** A box, then six points of which the first two are the eyes. */
const VALUES_PER_CELL = 16;
const MIN_LOGIT = -0.4;

export const isSameFace = (a: Region, b: Region): boolean =>
  Math.hypot(a.x - b.x, a.y - b.y) < 0.55 * Math.max(a.side, b.side);

/** Runs BlazeFace (full range) on a region. It finds faces down to about a fifteenth of the region's side. */
export async function detectFaces(network: Network, frame: Frame, region: Region): Promise<Detection[]> {
  const [boxes, logits] = await network(sampleRegion(frame, region, INPUT_SIZE, -1));
  const found: Detection[] = [];
  logits!.forEach((logit, cell) => {
    if (logit < MIN_LOGIT) return;
    const value = (index: number): number => boxes![cell * VALUES_PER_CELL + index]! / INPUT_SIZE;
    const across = ((cell % GRID) + 0.5) / GRID + value(0) - 0.5;
    const down = (Math.floor(cell / GRID) + 0.5) / GRID + value(1) - 0.5;
    found.push({
      ...pointOf(region, across, down),
      side: Math.max(value(2), value(3)) * region.side,
      angle: region.angle + Math.atan2(value(7) - value(5), value(6) - value(4)),
      score: 1 / (1 + Math.exp(-logit)),
    });
  });
  const best: Detection[] = [];
  for (const face of found.sort((a, b) => b.score - a.score)) {
    if (!best.some((other) => isSameFace(face, other))) best.push(face);
  }
  return best;
}
