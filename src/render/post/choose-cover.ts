import type { Readable } from 'node:stream';
import type { Size } from '../../clip/geometry/rect.ts';
import { readRawFrames } from '../../media/decode/read-raw-frames.ts';
import type { Candidate } from './cover-candidates.ts';
import { measureDetail } from './measure-detail.ts';
import { toJpeg } from './to-jpeg.ts';

export type Cover = { jpeg: Buffer; detail: number };

/** The sharpest of a stream of RGB frames. `candidates` has an entry for each, left empty for a frame to pass over. */
export async function chooseCover(
  frames: Readable,
  size: Size,
  candidates: (Candidate | undefined)[],
): Promise<Cover | undefined> {
  const rgb = Buffer.alloc(size.width * size.height * 3);
  const best = { rgb: Buffer.alloc(rgb.length), detail: -1 };
  for await (const index of readRawFrames(frames, rgb)) {
    const detail = candidates[index] ? measureDetail(rgb, size, candidates[index].face) : -1;
    if (detail <= best.detail) continue;
    best.detail = detail;
    rgb.copy(best.rgb);
  }
  return best.detail < 0 ? undefined : { jpeg: await toJpeg(best.rgb, size), detail: best.detail };
}
