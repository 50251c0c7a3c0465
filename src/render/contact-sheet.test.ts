import { utimesSync } from 'node:fs';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { makeNumberedRecording, numberIn } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { writeContactSheet } from './contact-sheet.ts';
import { createRenderer } from './create-renderer.ts';

vi.mock('../media/ffmpeg.ts', { spy: true });

const at = scratch();
const renderer = createRenderer();
afterAll(() => renderer.close());
beforeAll(() => makeNumberedRecording(at('numbers.mp4'), { seconds: 4 }));

/** The frame number in each tile of a row of square ones. */
async function numbersOn(sheet: string) {
  const { data, info } = await sharp(sheet)
    .removeAlpha()
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return [0, 1, 2, 3].map((tile) => numberIn((bit) => data[(60 + 40 * bit) * info.width + 30 + 376 * tile]!));
}

it('takes its tiles and the covers from the encode, and decodes the same tiles from a file that has none', async () => {
  const clip = { id: 'a', source: 'numbers.mp4', segments: [{ startMs: 0, endMs: 4000 }] };
  const options = { baseDir: at(), out: at(), aspect: ['180x180' as const, '240x240' as const] };
  const { clips, contactSheet } = await renderer.render({ version: 1, clips: [clip] }, options);
  expect(await numbersOn(contactSheet!)).toEqual([18, 48, 90, 18]);
  expect(clips[0]!.covers).toHaveLength(2);
  const readBack = vi.mocked(ffmpeg).mock.calls.filter(([args]) => /a\.\d+x\d+\.mp4/.test(args.join()));
  expect(readBack).toEqual([]);

  for (const { path } of clips[0]!.files) utimesSync(path, 1000, 1000);
  expect(await numbersOn((await writeContactSheet(clips, { out: at(), stem: 'again' }))!)).toEqual([
    18, 48, 90, 18,
  ]);
});
