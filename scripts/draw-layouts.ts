// Draws docs/images/layouts.jpg: every layout in 9:16, as framing plans it for the demo and for drawn recordings.
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import sharp, { type OverlayOptions } from 'sharp';
import { frameSize } from '../src/clip/geometry/aspect.ts';
import { cameraAt } from '../src/clip/geometry/camera.ts';
import { layOut } from '../src/clip/layouts/lay-out.ts';
import { LAYOUTS, type Layout } from '../src/clip/layouts/layouts.ts';
import { toFps } from '../src/clip/time/frame-rate.ts';
import { PACKAGE_ROOT } from '../src/files/package-root.ts';
import { probeMedia } from '../src/media/probe/probe-media.ts';
import { frameClips } from '../src/planning/frame-clips.ts';
import { drawPanes, grabStill } from './eval-framing/contact-sheet.ts';
import { stagedCase, type StagingName } from './eval-framing/staged/stagings.ts';

const DRAWN: Partial<Record<Layout, [StagingName, seed: number]>> = {
  sidecar: ['call', 2],
  grid: ['call', 2],
  pip: ['slides, webcam box', 1],
  screen: ['editor', 1],
  presenter: ['slides, webcam box', 1],
};
const CELL = { width: 198, height: 352, gap: 12, label: 34 };
const SECONDS = 2.4;

const outDir = path.resolve(process.argv[2] ?? 'out/eval-framing');
await mkdir(outDir, { recursive: true });
const cells: OverlayOptions[] = [];
for (const [index, layout] of LAYOUTS.entries()) {
  const drawn = DRAWN[layout];
  const source = drawn
    ? (await stagedCase(...drawn, outDir)).file
    : path.join(PACKAGE_ROOT, 'public/demo/demo.mp4');
  const media = await probeMedia(source);
  const clips = [{ id: layout, source, segments: [{ startMs: 0, endMs: drawn ? 7000 : 4000 }] }];
  const { crop } = (await frameClips({ media, clips, outDir, layout })).clips[0]!;
  const fps = toFps(media.video!.rate);
  const frame = Math.round(SECONDS * fps);
  const picture = layOut(cameraAt(crop!, frame, fps), media.video!, frameSize('9:16'));
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${CELL.width}" height="${CELL.height + CELL.label}">` +
    `<svg height="${CELL.height}" viewBox="0 0 1080 1920">${drawPanes(picture, await grabStill(media, frame, 1920))}</svg>` +
    `<text x="50%" y="${CELL.height + 24}" text-anchor="middle" font-family="monospace" font-size="17" fill="#eee">${layout}</text></svg>`;
  cells.push({ input: Buffer.from(svg), left: CELL.gap + index * (CELL.width + CELL.gap), top: CELL.gap });
}
const size = {
  width: CELL.gap + LAYOUTS.length * (CELL.width + CELL.gap),
  height: CELL.gap + CELL.height + CELL.label,
};
await sharp({ create: { ...size, channels: 3, background: '#16181d' } })
  .composite(cells)
  .jpeg({ quality: 86 })
  .toFile(path.join(PACKAGE_ROOT, 'docs/images/layouts.jpg'));
