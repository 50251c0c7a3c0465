import type { Size } from '../../clip/geometry/rect.ts';
import type { Region } from '../models/sample-region.ts';

/** As a fraction of the frame's short side. A face of 4% is then 14 pixels in the detector's input, just enough. */
const TILE_SIDE = 0.56;
const MIN_OVERLAP = 0.15;

/** Where to look for faces: the whole frame first, then tiles in which small faces are large enough. */
export function searchRegions({ width, height }: Size): Region[] {
  const tiles = (side: number): Region[] => {
    const centres = (length: number): number[] => {
      const gaps = Math.ceil((length - side) / (side * (1 - MIN_OVERLAP)));
      return Array.from(
        { length: gaps + 1 },
        (_, index) => side / 2 + (index * (length - side)) / (gaps || 1),
      );
    };
    return centres(height).flatMap((y) => centres(width).map((x) => ({ x, y, side, angle: 0 })));
  };
  const whole = { x: width / 2, y: height / 2, side: Math.max(width, height), angle: 0 };
  const short = Math.max(Math.min(width, height), whole.side / 4);
  return [whole, ...tiles(Math.min(width, height, short * TILE_SIDE))];
}
