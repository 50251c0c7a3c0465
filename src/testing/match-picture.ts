import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import sharp from 'sharp';
import { expect } from 'vitest';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { difference, type Frame } from './read-video.ts';
import type { Still } from './test-stage.ts';

/** Of 255, in the worst 12-pixel block: above what differs between builds of Chrome, and below a changed colour. */
const TOLERANCE = 16;

/** Compares stills, laid over one another on grey, with a stored picture. UPDATE_SNAPSHOTS=1 stores it anew. */
export async function matchPicture(name: string, stills: Still[]) {
  const { width, height } = stills[0]!;
  const file = path.join(PACKAGE_ROOT, 'src/testing/snapshots', `${name}.png`);
  const picture = await sharp({ create: { width, height, channels: 3, background: '#5d6673' } })
    .composite(stills.map(({ data }) => ({ input: data, raw: { width, height, channels: 4 as const } })))
    .png()
    .toBuffer();
  if (process.env.UPDATE_SNAPSHOTS) await sharp(picture).png({ palette: true, dither: 0 }).toFile(file);
  expect(existsSync(file), `${file} is missing. Run the test with UPDATE_SNAPSHOTS=1.`).toBe(true);

  const read = async (input: string | Buffer) =>
    ({ width, height, data: await sharp(input).removeAlpha().raw().toBuffer() }) as Frame;
  const { worst } = difference(await read(picture), await read(file));
  const drawn = path.join(tmpdir(), `reelwright-${name}.png`);
  if (!(worst < TOLERANCE)) await sharp(picture).toFile(drawn);
  expect(worst, `${drawn} differs from ${file}`).toBeLessThan(TOLERANCE);
}
