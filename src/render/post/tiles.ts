// The small pictures of a rendered file that the contact sheet is made of. Each is kept in the cache.
import { writeFile } from 'node:fs/promises';
import { frameSize, type Aspect } from '../../clip/geometry/aspect.ts';
import { even, type Size } from '../../clip/geometry/rect.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import type { RenderedFile } from '../render-result.ts';
import { toJpeg } from './to-jpeg.ts';

export const TILE_HEIGHT = 360;

/** `moment` is an index into `tileSeconds`. */
export type Tile = Pick<RenderedFile, 'path' | 'aspect'> & { moment: number };

/** The opening of a clip of this many seconds, and two later moments. */
export const tileSeconds = (length: number): number[] => [
  Math.min(0.6, length / 4),
  length * 0.4,
  length * 0.75,
];

export function tileSize(aspect: Aspect): Size {
  const { width, height } = frameSize(aspect);
  return { width: even((TILE_HEIGHT * width) / height), height: TILE_HEIGHT };
}

export const tileFilters = (aspect: Aspect): string[] => [
  `scale=${tileSize(aspect).width}:${TILE_HEIGHT}:flags=area:in_color_matrix=bt709`,
  'format=rgb24',
];

/** The path of a tile's image. `readRgb` is called only if the cache lacks it. */
export async function tileImage(
  { path, aspect, moment }: Tile,
  readRgb: () => Promise<Buffer>,
): Promise<string> {
  return cachedFile(['thumbnails', `${await fileFingerprint(path)}-tile${moment}.jpg`], async (file) =>
    writeFile(file, await toJpeg(await readRgb(), tileSize(aspect))),
  );
}

/** Reads a tile back from its file, which is `length` seconds long. */
export async function decodeTile(
  { path, aspect, moment }: Tile,
  length: number,
  signal?: AbortSignal,
): Promise<Buffer> {
  const seconds = Math.floor(tileSeconds(length)[moment]! * 10) / 10;
  // Far into a clip the keyframe before a moment serves as well, and saves decoding up to it.
  const seek = [...(seconds > 10 ? ['-noaccurate_seek'] : []), '-ss', seconds.toFixed(1)];
  const filters = ['trim=end_frame=1', 'setpts=0', ...tileFilters(aspect)].join();
  const output = ['-vf', filters, '-an', '-frames:v', '1', '-f', 'rawvideo', 'pipe:1'];
  return (await ffmpeg([...seek, '-threads', '1', '-i', fileArg(path), ...output], { signal })).stdout;
}
