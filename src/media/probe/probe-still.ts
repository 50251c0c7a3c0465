import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { InputError, messageOf } from '../../errors.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { checkInputFile } from '../../files/check-input-file.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { describeVideo } from './describe-video.ts';
import type { MediaInfo } from '../media-info.ts';

/** Enough to fill 9:16 from a landscape photograph. */
const LONGEST_SIDE = 3840;
/** A vector image has no pixel size worth keeping. */
const VECTOR_SIDE = 1600;

/** By name, since a GIF is a still as a sticker but a video as B-roll. */
export const isStill = (file: string): boolean => /\.(png|jpe?g|jfif|webp|avif|svg|tiff?)$/i.test(file);

/**
 * Describes an image as a recording that never ends. Its `file` is a copy in the cache, upright, in sRGB and of
 * even size, so that ffmpeg and the browser see the same pixels.
 */
export async function probeStill(image: string): Promise<MediaInfo> {
  await checkInputFile(image, 'image');
  const { default: sharp } = await import('sharp');
  const file = await cachedFile(['stills', `${await fileFingerprint(image)}.png`], async (copy) =>
    writeFile(copy, await normalize(image)),
  );
  const { width, height } = await sharp(file).metadata();
  const video = describeVideo({ index: 0, codec_name: 'png', pix_fmt: 'rgba', width, height }, Infinity);
  return {
    file,
    original: path.resolve(image),
    container: 'still',
    originSeconds: 0,
    durationMs: Infinity,
    video,
    audio: [],
  };
}

async function normalize(image: string): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  try {
    const { format, autoOrient: size } = await sharp(image).metadata();
    const longest = Math.max(size.width, size.height);
    const scale = format === 'svg' ? VECTOR_SIDE / longest : Math.min(1, LONGEST_SIDE / longest);
    const [width, height] = [size.width, size.height].map((side) =>
      Math.max(2, 2 * Math.round((side * scale) / 2)),
    );
    return await sharp(image, { autoOrient: true })
      .resize(width, height, { fit: 'fill' })
      .toColourspace('srgb')
      .ensureAlpha()
      .png({ compressionLevel: 1 })
      .toBuffer();
  } catch (error) {
    throw new InputError(
      `${image} cannot be read as an image: ${messageOf(error).split('\n')[0]}.\nGive a PNG, JPEG, WebP, AVIF or SVG file.`,
      { cause: error },
    );
  }
}
