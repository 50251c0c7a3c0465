import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { beforeAll, expect, it } from 'vitest';
import { beeps, makeRecording } from '../../testing/numbered-recording.ts';
import { OTHER_FONT } from '../../testing/other-font.ts';
import { readFrames } from '../../testing/read-video.ts';
import { runCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';

const at = scratch();
const run = (line: string) => runCli(line.split(' '), { cwd: at() });

/** How many pixels of an RGB picture are near a colour. */
function count(data: Buffer, color: number[]) {
  let near = 0;
  for (let at = 0; at < data.length; at += 3)
    if (color.every((channel, index) => Math.abs(data[at + index] - channel) < 50)) near++;
  return near;
}

beforeAll(async () => {
  await makeRecording(at('talk.mp4'), 'color=gray:s=320x180:r=24:d=1', beeps(1));
  writeFileSync(at('talk.srt'), '1\n00:00:00,000 --> 00:00:00,500\nDarn good\n');
  mkdirSync(at('kit'));
  copyFileSync(OTHER_FONT, at('kit/house.woff2'));
  writeFileSync(
    at('kit/logo.svg'),
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9H0z" fill="#00f"/></svg>',
  );
  writeFileSync(
    at('kit/brand.yaml'),
    'template: sliding-box\nfonts: { captions: house.woff2 }\ncolors: { accent: "#f00" }\nlogo: logo.svg\nsizes: [320x400]',
  );
});

it("makes a censored clip in a brand kit's size, colour and logo", async () => {
  const { stdout, stderr } = await run(
    'clip talk.mp4 --range 0-0.5 --crop center --no-hook --no-progress-bar --brand kit/brand.yaml --censor darn --json',
  );
  const [{ files, subtitles }] = JSON.parse(stdout || stderr).clips;
  expect(files).toMatchObject([{ aspect: '320x400', engine: 'fast' }]);
  const [frame] = await readFrames(files[0].path, { width: 320, height: 400 });
  expect(count(frame.data, [255, 0, 0])).toBeGreaterThan(300);
  expect(count(frame.data, [0, 0, 255])).toBeGreaterThan(1500);
  expect(readFileSync([subtitles].flat()[0], 'utf8')).toContain('D***');
});

it("draws a gallery on the user's own recording", async () => {
  const { status } = await run(
    'templates gallery talk.mp4 --crop center --template sliding-box,marker --brand kit/brand.yaml',
  );
  expect(status).toBe(0);
  const { data, info } = await sharp(at('gallery.png'))
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect(info).toMatchObject({ width: 744, height: 376 });
  expect(count(data, [128, 128, 128])).toBeGreaterThan(180_000);
  expect(count(data, [255, 0, 0])).toBeGreaterThan(300);
});
