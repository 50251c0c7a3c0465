import sharp from 'sharp';
import type { Frame } from './read-video.ts';

/** A screenshot as RGB at this size, to compare with another or with a video's frame. */
export async function readScreenshot(
  png: Buffer,
  { width, height }: { width: number; height: number },
): Promise<Frame> {
  const data = await sharp(png).resize(width, height, { fit: 'fill' }).removeAlpha().raw().toBuffer();
  const start = (x: number, y: number): number => 3 * (Math.floor(y) * width + Math.floor(x));
  return { data, width, height, at: (x, y) => [...data.subarray(start(x, y), start(x, y) + 3)] };
}
