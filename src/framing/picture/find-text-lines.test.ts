import fc from 'fast-check';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { findTextLines } from './find-text-lines.ts';
import type { Luma } from './luma.ts';

const SIZE = { width: 960, height: 540 };

async function draw(ground: string, body: string): Promise<Luma> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="960" height="540" font-family="sans-serif"><rect width="960" height="540" fill="${ground}"/>${body}</svg>`;
  return { ...SIZE, luma: await sharp(Buffer.from(svg)).removeAlpha().greyscale().raw().toBuffer() };
}

it.each([
  ['dark on light', 'white', 'fill="black"', 16],
  ['light on dark', '#202020', 'fill="#d0d0d0"', 24],
  ['outlined on grey', '#909090', 'fill="white" stroke="black" stroke-width="5" paint-order="stroke"', 44],
])('finds a line that is %s, and its font size', async (_, ground, ink, size) => {
  const lines = findTextLines(
    await draw(
      ground,
      `<text x="100" y="300" font-size="${size}" ${ink}>Half the battle is a short list</text>`,
    ),
  );
  expect(lines).toHaveLength(1);
  expect(lines[0].x * SIZE.width).toBeCloseTo(102, -1);
  expect(Math.abs((lines[0].size * SIZE.height) / size - 1)).toBeLessThan(0.12);
});

it('takes neither a row of bars nor noise for text', async () => {
  const bars = Array.from(
    { length: 30 },
    (_, at) => `<rect x="${40 + 24 * at}" y="200" width="12" height="40"/>`,
  );
  expect(findTextLines(await draw('white', bars.join('')))).toEqual([]);
  const luma = Uint8Array.from(fc.sample(fc.noBias(fc.nat(255)), { numRuns: 320 * 180, seed: 1 }));
  expect(findTextLines({ width: 320, height: 180, luma }).filter(({ letters }) => letters >= 6)).toEqual([]);
});
