import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { Scene } from '../../clip/scene.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { Stage } from '../browser/open-stage.ts';
import { planTrack, type Track } from './plan-track.ts';

/** A layer is beyond the fast engine. */
export class NeedsRemotionEngine extends Error {
  override name = 'NeedsRemotionEngine';
}

export type DrawnTrack = Track & {
  /** The sheets, as a numbered pattern in the folder they were drawn to. Aspects may share it. */
  pattern: string;
  slide: number[] | null;
  order: number;
};

/** Draws every layer's sprites for a range of frames into `folder`. Returns each aspect's tracks, bottom first. */
export async function drawSprites(
  stage: Stage,
  scenes: Scene[],
  range: FrameRange,
  folder: string,
): Promise<Map<Aspect, DrawnTrack[]>> {
  const names = new Map<string, string>();
  const tracks = new Map<Aspect, DrawnTrack[]>();
  for (const { aspect, size } of scenes) {
    tracks.set(aspect, []);
    for (const scan of await stage.scan(aspect, { from: range.from, to: range.to })) {
      if (scan.needsBackdrop) {
        throw new NeedsRemotionEngine(
          `${scan.name} uses ${scan.needsBackdrop}, which needs the pixels under it`,
        );
      }
      const track = planTrack(scan, size);
      if (!track) continue;
      let name = names.get(track.signature);
      if (!name) {
        names.set(track.signature, (name = `track${names.size}`));
        const { sprites, cell, rows } = track;
        for (let sheet = 0; sheet * rows < sprites.length; sheet++) {
          const cells = sprites
            .slice(sheet * rows, (sheet + 1) * rows)
            .map(({ from, inBox }) => ({ frame: scan.slide ? 0 : from, ...inBox }));
          const png = await stage.draw({ aspect, layer: scan.layer, cell, cells }, track.sheet);
          await writeFile(path.join(folder, `${name}-${sheet}.png`), png);
        }
      }
      tracks.get(aspect)!.push({ ...track, pattern: `${name}-%d.png`, slide: scan.slide, order: scan.order });
    }
  }
  return tracks;
}
