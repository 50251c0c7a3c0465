import sharp, { type OverlayOptions } from 'sharp';
import { ASPECTS } from '../../src/clip/geometry/aspect.ts';
import { toFps } from '../../src/clip/time/frame-rate.ts';
import { placeText } from '../../src/clip/placement/place-text.ts';
import type { Picture } from '../../src/clip/geometry/picture.ts';
import type { Rect } from '../../src/clip/geometry/rect.ts';
import { buildScene, type Scene } from '../../src/clip/scene.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { decodeVideo } from '../../src/media/decode/decode-video.ts';
import { ffmpeg } from '../../src/media/ffmpeg.ts';
import type { MediaInfo } from '../../src/media/media-info.ts';

const MOMENTS = 5;
const HEIGHTS = { '9:16': 256, '16:9': 108, '1:1': 144 };
const CELL_WIDTH = 350;

/** A few moments of a one-segment clip in each aspect, with the boxes of the hook (blue) and captions (yellow). */
export async function writeContactSheet(media: MediaInfo, clip: ClipProps, file: string): Promise<void> {
  const video = media.video!;
  const fps = toFps(video.rate);
  const footage = { [clip.source]: { width: video.width, height: video.height, fps, files: [] } };
  const scenes = ASPECTS.map((aspect) => buildScene({ ...clip, hook: { text: 'Hook' } }, aspect, footage));
  const { durationInFrames, spans } = scenes[0]!.timeline;
  const cells: OverlayOptions[] = [];
  for (let moment = 0; moment < MOMENTS; moment++) {
    const frame = Math.floor(((moment + 0.5) * durationInFrames) / MOMENTS);
    const still = await grabStill(media, spans[0]!.sourceFrame + frame, 640);
    for (const scene of scenes) {
      cells.push({
        input: Buffer.from(draw(scene, frame, still)),
        left: moment * CELL_WIDTH + (scene.aspect === '9:16' ? 0 : 148),
        top: scene.aspect === '1:1' ? 112 : 0,
      });
    }
  }
  const create = { width: MOMENTS * CELL_WIDTH, height: 262, channels: 3, background: 'white' } as const;
  await sharp({ create }).composite(cells).png().toFile(file);
}

/** One frame of a recording as an SVG image of the recording's size, with so many pixels across. */
export async function grabStill(media: MediaInfo, firstFrame: number, pixels: number): Promise<string> {
  const { rate, width, height } = media.video!;
  const { input, streamIndex, filters } = await decodeVideo(media, { rate, firstFrame, frames: 1 });
  const chain = ['-map', `0:${streamIndex}`, '-vf', `${filters},scale=${pixels}:-2`];
  const { stdout } = await ffmpeg([
    ...input,
    ...chain,
    '-frames:v',
    '1',
    '-q:v',
    '3',
    '-f',
    'mjpeg',
    'pipe:1',
  ]);
  return `<image width="${width}" height="${height}" href="data:image/jpeg;base64,${stdout.toString('base64')}"/>`;
}

const place = ({ x, y, width, height }: Rect): string =>
  `x="${x}" y="${y}" width="${width}" height="${height}"`;

/** A picture as SVG, in output pixels. */
export function drawPanes({ color, panes }: Picture, still: string): string {
  const drawn = panes.map(({ from, to, blur, brightness = 1 }) => {
    const pane = `<svg ${place(to)} preserveAspectRatio="none" viewBox="${from.x} ${from.y} ${from.width} ${from.height}">${still}</svg>`;
    return blur
      ? `<filter id="ground"><feGaussianBlur stdDeviation="${blur}"/></filter><g filter="url(#ground)" opacity="${brightness}">${pane}</g>`
      : pane;
  });
  return `<rect width="100%" height="100%" fill="${color}"/>${drawn.join('')}`;
}

function draw(scene: Scene, frame: number, still: string): string {
  const { size, timeline } = scene;
  const second = Math.round(timeline.fps);
  const pages = Array.from({ length: Math.ceil(timeline.durationInFrames / second) }, (_, at) => ({
    from: at * second,
    to: Math.min(timeline.durationInFrames, (at + 1) * second),
  }));
  const { captions, hook } = placeText(scene, pages);
  const boxes = [...captions, hook!]
    .filter(({ from, to }) => from <= frame && frame < to)
    .map(
      (slot) =>
        `<rect ${place(slot.box)} fill="none" stroke-width="10" stroke="${slot === hook ? 'cyan' : 'yellow'}"/>`,
    );
  const height = HEIGHTS[scene.aspect as keyof typeof HEIGHTS];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${(height * size.width) / size.height}" height="${height}" viewBox="0 0 ${size.width} ${size.height}">` +
    `${drawPanes(scene.pictureAt(frame), still)}${boxes.join('')}</svg>`
  );
}
