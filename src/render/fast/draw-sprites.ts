import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Glass, LayerScan, Sheet } from '../../../compositions/stage/protocol.ts';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { Scene } from '../../clip/scene.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { Stage } from '../browser/open-stage.ts';
import { cutPlate } from './cut-plate.ts';
import { planStrip, type SpriteStrip } from './plan-strip.ts';

/** Thrown for a layer that the fast engine cannot draw. */
export class NeedsRemotionEngine extends Error {
  override name = 'NeedsRemotionEngine';
}

export type DrawnStrip = SpriteStrip & {
  /** The sheets, as a numbered pattern in the folder they were drawn to. Aspects may share it. */
  pattern: string;
  slide: number[] | null;
  order: number;
  /** Its `backdrop-filter`, with the pattern of the sheets that are white where that applies. */
  glass?: Glass & { pattern: string };
};

/** The sheets of one strip, and how to draw them. */
export type StripSheets = {
  scan: LayerScan;
  /** Which frames are drawn, and where on the sheets. */
  layout: unknown;
  files: string[];
  draw: () => Promise<void>;
};

/** Draws every layer's sprites for a range of frames into `folder`. Returns each aspect's strips, bottom first. */
export async function drawSprites(
  stage: Stage,
  scenes: Scene[],
  range: FrameRange,
  folder: string,
  obtain: (sheets: StripSheets) => Promise<void> = ({ draw }) => draw(),
): Promise<Map<Aspect, DrawnStrip[]>> {
  const names = new Map<string, string>();
  const strips = new Map<Aspect, DrawnStrip[]>();
  for (const { aspect, size } of scenes) {
    strips.set(aspect, []);
    for (const scan of await stage.scan(aspect, { from: range.from, to: range.to })) {
      if (scan.obstacle) throw new NeedsRemotionEngine(`${scan.name} ${scan.obstacle}`);
      const strip = planStrip(scan, size);
      if (!strip) continue;
      let name = names.get(strip.signature);
      if (!name) {
        names.set(strip.signature, (name = `strip${names.size}`));
        const { sprites, cell, rows } = strip;
        const count = Math.ceil(sprites.length / rows);
        const fileOf = (sheet: number, kind: string = ''): string =>
          path.join(folder, `${name}${kind}-${sheet}.png`);
        await obtain({
          scan,
          layout: [aspect, cell, rows, strip.sheet, sprites],
          files: Array.from({ length: count }, (_, sheet) => [
            fileOf(sheet),
            ...(scan.glass ? [fileOf(sheet, '-glass')] : []),
          ]).flat(),
          async draw() {
            for (let sheet = 0; sheet < count; sheet++) {
              const cells = sprites
                .slice(sheet * rows, (sheet + 1) * rows)
                .map(({ from, inBox }) => ({ frame: scan.slide ? 0 : from, ...inBox }));
              const draw = (how?: Pick<Sheet, 'footage' | 'isGlassMask'>): Promise<Buffer> =>
                stage.draw({ aspect, layer: scan.layer, cell, cells, ...how }, strip.sheet);
              let png = await draw();
              if (scan.plate) {
                const onWhite = scan.plate.seesFootage ? await draw({ footage: '#fff' }) : undefined;
                png = await cutPlate(png, onWhite, scan.plate.cleared);
              }
              await writeFile(fileOf(sheet), png);
              if (scan.glass) await writeFile(fileOf(sheet, '-glass'), await draw({ isGlassMask: true }));
            }
          },
        });
      }
      // A plate has dimmed the footage behind its glass already.
      const glass = scan.glass && {
        ...scan.glass,
        ...(scan.plate && { brightness: 1 }),
        pattern: `${name}-glass-%d.png`,
      };
      const { slide, order } = scan;
      strips
        .get(aspect)!
        .push({ ...strip, pattern: `${name}-%d.png`, slide, order, glass: glass ?? undefined });
    }
  }
  return strips;
}
