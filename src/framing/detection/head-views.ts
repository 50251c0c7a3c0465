import { maxBy } from '../../numbers/statistics.ts';
import { HEAD_SIZE } from '../models/build-head-encoder.ts';
import { sampleRegion, type Frame, type Region } from '../models/sample-region.ts';

/** A small picture of a head and its shoulders, as a JPEG in base 64. Taken while tracking, it costs no seek later. */
export type HeadView = { sample: number; jpeg: string };

/** In face heights: a square that holds the hair and the shoulders, and how far below the face its centre is. */
const VIEW = { side: 2.6, down: 0.4 };
/** When in a track its pictures are wanted. With only two, a turn of the head can make one person into two. */
const MOMENTS = [1 / 8, 3 / 8, 5 / 8, 7 / 8];
/** A track's length is not known until it ends, so each view comes this much later in it than the one before. */
const SPACING = 1.25;
const RAW = { width: HEAD_SIZE, height: HEAD_SIZE, channels: 3 } as const;

/** Whether a face that has been seen so many times, and has so many views, is due another. */
export const isViewDue = (observations: number, views: number): boolean =>
  observations >= SPACING ** (views + 1) - 1;

export async function takeView(frame: Frame, face: Region, sample: number): Promise<HeadView> {
  const { default: sharp } = await import('sharp');
  const region = { x: face.x, y: face.y + VIEW.down * face.side, side: VIEW.side * face.side, angle: 0 };
  const rgb = sampleRegion(frame, region, HEAD_SIZE);
  const bytes = new Uint8ClampedArray(rgb.length);
  for (let at = 0; at < rgb.length; at++) bytes[at] = 255 * rgb[at]!;
  const jpeg = await sharp(bytes, { raw: RAW }).jpeg({ quality: 95, chromaSubsampling: '4:4:4' }).toBuffer();
  return { sample, jpeg: jpeg.toString('base64') };
}

/** The views that stand for a face that is seen from the first of these samples to the last. */
export function chooseViews(views: HeadView[], seen: { sample: number }[]): HeadView[] {
  const nearest = MOMENTS.flatMap((moment) => {
    const { sample } = seen[Math.floor(moment * seen.length)]!;
    return maxBy(views, (view) => -Math.abs(view.sample - sample)) ?? [];
  });
  return [...new Set(nearest)];
}

/** RGB from 0 to 1. */
export async function pixelsOf({ jpeg }: HeadView): Promise<Float32Array> {
  const { default: sharp } = await import('sharp');
  return new Float32Array(await sharp(Buffer.from(jpeg, 'base64')).raw().toBuffer()).map(
    (value) => value / 255,
  );
}
