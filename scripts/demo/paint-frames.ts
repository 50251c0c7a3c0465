import sharp from 'sharp';
import { HEIGHT, WIDTH, type Presenter } from './cast.ts';
import { drawHead } from './draw-head.ts';
import { drawStudio, place } from './draw-studio.ts';
import type { Pose } from './perform.ts';
import { svg, type Box } from './svg.ts';

export type Performance = { presenter: Presenter; poses: Pose[] };

/** How far below the eyes the head turns. */
const PIVOT = 150;

/** Yields the picture as raw RGB. Each expression is drawn once, and a head is repainted only when it changes. */
export async function* paintFrames(performances: Performance[]): AsyncGenerator<Buffer> {
  const whole = { left: 0, top: 0, width: WIDTH, height: HEIGHT };
  const studio = await sharp(svg(whole, drawStudio())).removeAlpha().raw().toBuffer();
  const heads = new Map<string, Buffer>();
  let frame = studio;
  for (let n = 0; n < performances[0]!.poses.length; n++) {
    const changed = performances.filter(
      ({ poses }) => JSON.stringify(poses[n]) !== JSON.stringify(poses[n - 1]),
    );
    if (changed.length > 0) frame = Buffer.from(frame);
    for (const { presenter, poses } of changed) {
      const { tilt, nod, ...expression } = poses[n]!;
      const box = { left: presenter.x - 216, top: presenter.y - 230, width: 432, height: 500 };
      const key = JSON.stringify([presenter.speaker, expression]);
      if (!heads.has(key)) {
        heads.set(
          key,
          await sharp(svg(box, place(presenter, drawHead(presenter, expression))))
            .raw()
            .toBuffer(),
        );
      }
      paintHead(frame, studio, heads.get(key)!, box, { tilt, nod, pivotY: presenter.y + PIVOT - box.top });
    }
    yield frame;
  }
}

/** Lays an RGBA head over the studio, turned and moved by fractions of a pixel so that it does not step. */
function paintHead(
  frame: Buffer,
  studio: Buffer,
  head: Buffer,
  { left, top, width, height }: Box,
  { tilt, nod, pivotY }: { tilt: number; nod: number; pivotY: number },
): void {
  const [sin, cos] = [Math.sin((tilt * Math.PI) / 180), Math.cos((tilt * Math.PI) / 180)];
  const stride = width * 4;
  for (let y = 0; y < height; y++) {
    const row = ((top + y) * WIDTH + left) * 3;
    studio.copy(frame, row, row, row + width * 3);
    for (let x = 0; x < width; x++) {
      const u = width / 2 + (x - width / 2) * cos + (y - nod - pivotY) * sin;
      const v = pivotY - (x - width / 2) * sin + (y - nod - pivotY) * cos;
      if (u < 0 || v < 0 || u >= width - 1 || v >= height - 1) continue;
      const at = (v | 0) * stride + (u | 0) * 4;
      const right = u - (u | 0);
      const down = v - (v | 0);
      // The four neighbours, each weighted by its nearness and its opacity.
      const a = ((1 - right) * (1 - down) * head[at + 3]!) / 255;
      const b = (right * (1 - down) * head[at + 7]!) / 255;
      const c = ((1 - right) * down * head[at + stride + 3]!) / 255;
      const d = (right * down * head[at + stride + 7]!) / 255;
      const behind = 1 - a - b - c - d;
      if (behind === 1) continue;
      for (let from = at, to = row + x * 3; from < at + 3; from++, to++) {
        const own =
          a * head[from]! + b * head[from + 4]! + c * head[from + stride]! + d * head[from + stride + 4]!;
        frame[to] = own + behind * frame[to]! + 0.5;
      }
    }
  }
}
