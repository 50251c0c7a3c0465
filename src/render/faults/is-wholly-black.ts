import { sourceRange, type FrameRange } from '../../clip/time/timeline.ts';
import { mergeRanges } from '../../clip/time/merge-ranges.ts';
import { decodeVideo } from '../../media/decode/decode-video.ts';
import { ffmpeg } from '../../media/ffmpeg.ts';
import type { CheckedClip } from '../checked-clip.ts';

/** The picture is judged in cells, which average out a camera's noise. One above this level, of 255, is lit. */
export const CELL_FILTERS = ['scale=s=32x18:flags=area', 'format=gray'];
const BLACK_LEVEL = 20;

export const hasLitCell = (cells: Buffer): boolean => cells.some((level) => level > BLACK_LEVEL);

/**
 * Whether all the footage of a clip is black. The recording is judged, since captions would light the result.
 * Decoding stops at the first lit frame, which is nearly always the first.
 */
export async function isWhollyBlack(checked: CheckedClip, signal: AbortSignal): Promise<boolean> {
  const { clip, media, footage, timeline } = checked;
  const hasOtherCameras = clip.tracks?.some(({ source }) => source !== clip.source && media[source]!.video);
  const sources = [...new Set(timeline.spans.map(({ source }) => source))];
  const isFilmed = (source: string): boolean => footage[source]!.kind === undefined;
  if (hasOtherCameras || !sources.every(isFilmed)) return false;
  for (const source of sources) {
    const ranges = timeline.spans.filter((span) => span.source === source).map((span) => sourceRange(span));
    for (const range of mergeRanges(ranges, 0)) if (await isLit(checked, source, range, signal)) return false;
  }
  return true;
}

async function isLit(
  { media, rate }: CheckedClip,
  source: string,
  { from, to }: FrameRange,
  signal: AbortSignal,
): Promise<boolean> {
  const options = { rate, firstFrame: from, frames: to - from, signal };
  const { input, streamIndex, filters } = await decodeVideo(media[source]!, options);
  const graph = `[0:${streamIndex}]${filters},${CELL_FILTERS.join()}[cells]`;
  const output = ['-map', '[cells]', '-flush_packets', '1', '-f', 'rawvideo', 'pipe:1'];
  const lit = new AbortController();
  await ffmpeg([...input, '-filter_complex', graph, ...output], {
    signal: AbortSignal.any([signal, lit.signal]),
    async read(stdout) {
      for await (const cells of stdout as AsyncIterable<Buffer>) if (hasLitCell(cells)) lit.abort();
    },
  }).catch((error: unknown) => {
    if (!lit.signal.aborted) throw error;
  });
  return lit.signal.aborted;
}
