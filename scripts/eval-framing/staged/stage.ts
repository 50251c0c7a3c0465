import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import sharp from 'sharp';
import { even, toFractions, type Rect } from '../../../src/clip/geometry/rect.ts';
import { centreX } from '../../../src/clip/layouts/geometry.ts';
import type { Face } from '../../../src/clip/schema/plan-schema.ts';
import { fingerprint } from '../../../src/files/fingerprint.ts';
import { PACKAGE_ROOT } from '../../../src/files/package-root.ts';
import { writeWhole } from '../../../src/files/write-whole.ts';
import { ffmpeg, fileArg } from '../../../src/media/ffmpeg.ts';
import type { PictureCase } from '../expectation.ts';

/** Everything is drawn at this size, and scaled to a staging's `height`. */
export const CANVAS = { width: 1920, height: 1080 };
export const SECONDS = 7;
const DRAWINGS_PER_SECOND = 5;
/** The demo's two hosts. The first speaks for the first five seconds from `DEMO_START`. */
const HOSTS = [0.28, 0.72].map((x) => ({ x: x * 1920, y: 0.405 * 1080, size: 0.24 * 1080 }));
const DEMO_START = 1;

/** One of the demo's hosts in a box of the canvas. `share` is the height of the face against the box's. */
export type Camera = { host: 0 | 1; box: Rect; share?: number; isRound?: boolean; isBlurred?: boolean };

/** A recording made of drawings, in SVG for each moment, under and over some cameras. */
export type Staging = Omit<PictureCase, 'name' | 'file' | 'range'> & {
  height: number;
  under: (seconds: number) => string;
  cameras?: Camera[];
  over?: (seconds: number) => string;
};

export const inFractions = (rect: Rect): Rect => toFractions(rect, CANVAS);

function cropOf({ host, box, share = 0.4 }: Camera): Rect {
  const { x, y, size } = HOSTS[host]!;
  const height = even(Math.min(1080, size / share, (1920 * box.height) / box.width));
  const width = even((height * box.width) / box.height);
  const within = (start: number, most: number): number => even(Math.min(most, Math.max(0, start)));
  return {
    x: within(x - width / 2, 1920 - width),
    y: within(y - 0.44 * height, 1080 - height),
    width,
    height,
  };
}

/** Where a camera's face lands. */
export function faceOf(camera: Camera): Face {
  const [crop, { x, y, size }, { box }] = [cropOf(camera), HOSTS[camera.host]!, camera];
  const scale = box.height / crop.height;
  return {
    x: (centreX(box) + (x - centreX(crop)) * scale) / 1920,
    y: (box.y + (y - crop.y) * scale) / 1080,
    size: (size * scale) / 1080,
  };
}

/** Builds a staging in `folder`, unless it is there. */
export async function stage(name: string, staging: Staging, folder: string): Promise<PictureCase> {
  const { height, under, cameras = [], over, ...truth } = staging;
  const size = { width: even((height * 16) / 9), height };
  const times = Array.from({ length: SECONDS * DRAWINGS_PER_SECOND }, (_, at) => at / DRAWINGS_PER_SECOND);
  const layers = [under, ...(over ? [over] : [])].map((draw) => times.map(draw));
  const file = path.join(
    folder,
    `${name.replace(/\W+/g, '-')}-${fingerprint(layers, cameras, height).slice(0, 6)}.mp4`,
  );
  if (!existsSync(file)) {
    const drawings = await mkdtemp(path.join(folder, 'drawings-'));
    const inputs = [
      '-ss',
      String(DEMO_START),
      '-i',
      fileArg(path.join(PACKAGE_ROOT, 'public/demo/demo.mp4')),
    ];
    for (const [layer, states] of layers.entries()) {
      let png: Buffer | undefined;
      for (const [at, state] of states.entries()) {
        const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${height}" viewBox="0 0 1920 1080">${state}</svg>`;
        if (state !== states[at - 1])
          png = await sharp(Buffer.from(svg)).png({ compressionLevel: 1 }).toBuffer();
        await writeFile(path.join(drawings, `${layer}-${at}.png`), png!);
      }
      inputs.push(
        '-framerate',
        String(DRAWINGS_PER_SECOND),
        '-i',
        fileArg(path.join(drawings, `${layer}-%d.png`)),
      );
    }
    const scaled = (length: number): number => even((length * height) / CANVAS.height);
    const graph = ['[1:v]format=yuv420p,fps=25[s0]'];
    cameras.forEach((camera, at) => {
      const [crop, { box, isRound, isBlurred }] = [cropOf(camera), camera];
      const look = isBlurred ? ',scale=48:27,gblur=3' : '';
      const mask = isRound ? ",format=yuva420p,geq='p(X,Y)':a='255*lt(hypot(X-W/2,Y-H/2),H/2)'" : '';
      graph.push(
        `[0:v]fps=25,crop=${crop.width}:${crop.height}:${crop.x}:${crop.y}${look},scale=${scaled(box.width)}:${scaled(box.height)}${mask}[c${at}]`,
        `[s${at}][c${at}]overlay=${scaled(box.x)}:${scaled(box.y)}[s${at + 1}]`,
      );
    });
    graph.push(`[s${cameras.length}]${over ? '[2:v]overlay' : 'null'}[out]`);
    const output = [
      '-map',
      '[out]',
      '-map',
      '0:a',
      '-t',
      String(SECONDS),
      '-c:v',
      'libx264',
      '-preset',
      'superfast',
      '-crf',
      '25',
      '-pix_fmt',
      'yuv420p',
    ];
    await writeWhole(file, (temporary) =>
      ffmpeg([...inputs, '-filter_complex', graph.join(';'), ...output, fileArg(temporary)]),
    ).finally(() => rm(drawings, { recursive: true }));
  }
  return { ...truth, name, file, range: { startMs: 0, endMs: SECONDS * 1000 } };
}
