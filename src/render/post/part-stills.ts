// What the fast engine takes from a part as it encodes it. Whatever is missing is decoded from the finished file.
import { createReadStream } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import type { Size } from '../../clip/geometry/rect.ts';
import type { Timeline } from '../../clip/time/timeline.ts';
import type { VideoPart } from '../clip-job.ts';
import { chooseCover, type Cover } from './choose-cover.ts';
import type { Candidate } from './cover-candidates.ts';
import { tileImage, tileSeconds, tileSize, type Tile } from './tiles.ts';

/** Replaces a file of raw frames with the best of them, which is a fiftieth of the size to keep. */
export async function reduceToCover(
  file: string,
  size: Size,
  candidates: (Candidate | undefined)[],
): Promise<void> {
  const frames = createReadStream(file, { highWaterMark: 2 ** 20 });
  // A cover never costs the video. The fault comes up again, as a warning, when the cover is written.
  const cover = await chooseCover(frames, size, candidates).catch(() => undefined);
  await rm(file);
  await writeFile(file, serialize(cover));
}

/** The best of the parts' covers, as a JPEG. */
export async function coverOfParts(parts: VideoPart[]): Promise<Buffer | undefined> {
  const covers: Cover[] = [];
  for (const { cover } of parts) if (cover) covers.push(...[deserialize(await readFile(cover)) ?? []].flat());
  return covers.sort((a, b) => b.detail - a.detail)[0]?.jpeg;
}

/** Puts a finished file's tiles in the cache, each from the nearest frame that its parts kept. */
export async function keepTiles(
  rendered: Omit<Tile, 'moment'>,
  parts: VideoPart[],
  { durationInFrames, fps }: Timeline,
  { isFirst }: { isFirst: boolean },
): Promise<void> {
  const kept = parts.flatMap(
    ({ tiles }) => tiles?.frames.map((frame, at) => ({ ...tiles, frame, at })) ?? [],
  );
  if (kept.length === 0) return;
  const { width, height } = tileSize(rendered.aspect);
  const bytes = width * height * 3;
  for (const [moment, seconds] of tileSeconds(durationInFrames / fps)
    .slice(0, isFirst ? undefined : 1)
    .entries()) {
    const away = ({ frame }: { frame: number }): number => Math.abs(frame - Math.floor(seconds * fps));
    const { file, at } = kept.reduce((nearest, each) => (away(each) < away(nearest) ? each : nearest));
    await tileImage({ ...rendered, moment }, async () =>
      (await readFile(file)).subarray(at * bytes, (at + 1) * bytes),
    );
  }
}
