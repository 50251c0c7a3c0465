import { frameSize, type Aspect } from '../clip/geometry/aspect.ts';
import type { Stage } from './browser/open-stage.ts';

export type LayerStills = {
  name: string;
  /** A PNG with alpha: whole frames, one under another. */
  strip: Buffer;
};

/**
 * Draws some frames of each layer of the clip that is on the stage, bottom first. What slides is at rest.
 * `footage` is the CSS background that stands for the picture in a `Frame`.
 */
export async function drawStills(
  stage: Stage,
  aspect: Aspect,
  frames: number[],
  footage?: string,
): Promise<LayerStills[]> {
  const cell = frameSize(aspect);
  const scans = await stage.scan(aspect, { from: Math.min(...frames), to: Math.max(...frames) + 1 });
  const stills: LayerStills[] = [];
  for (const { layer, name, runs } of new Map(scans.map((scan) => [scan.layer, scan])).values()) {
    const cells = frames.map((frame) => {
      const box = runs.find(({ from, to }) => from <= frame && frame < to)?.box;
      // Where the layer is off, the cell looks at the empty page beside it.
      return box ? { frame, x: -box.x, y: -box.y } : { frame: runs[0]!.from, x: 2 * cell.width, y: 0 };
    });
    const size = { width: cell.width, height: cell.height * frames.length };
    stills.push({ name, strip: await stage.draw({ aspect, layer, cell, cells, footage }, size) });
  }
  return stills;
}
