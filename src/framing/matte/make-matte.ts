import type { Readable } from 'node:stream';
import { cameraAt } from '../../clip/geometry/camera.ts';
import { even, type Rect, type Size } from '../../clip/geometry/rect.ts';
import { areaBox } from '../../clip/layouts/geometry.ts';
import { facesAt } from '../../clip/layouts/lay-out.ts';
import type { Keyframe, PictureArea } from '../../clip/schema/plan-schema.ts';
import { toFps } from '../../clip/time/frame-rate.ts';
import { frameToMs, type FrameRange } from '../../clip/time/timeline.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { VERSION } from '../../files/package-root.ts';
import type { JobOptions } from '../../job.ts';
import { TAG_BT709 } from '../../media/decode/color-filters.ts';
import { decodeVideo } from '../../media/decode/decode-video.ts';
import { readRawFrames } from '../../media/decode/read-raw-frames.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { bodyRegions } from './body-regions.ts';
import { loadSegmenter } from './load-segmenter.ts';
import { maskRefiner, type RefineMask } from './mask-refiner.ts';
import { segmentRegion } from './segment-region.ts';

export type MatteRequest = {
  /** Source frames, which the matte holds end to end. */
  ranges: FrameRange[];
  /** Sorted. Their faces say where people are. If none lists any, the whole frame is searched. */
  keyframes: Keyframe[];
  /** Slides and desktops, which count as foreground so that they stay sharp. */
  screens: PictureArea[];
};

export type MatteJob = JobOptions & { onFrame?: () => void };

/** The matte's longer side. The model's 256 px hold no more detail than this, even fitted to the picture's edges. */
const LONG_SIDE = 640;
const ENCODING = [
  '-c:v',
  'libx264',
  '-preset',
  'veryfast',
  '-crf',
  '14',
  '-g',
  '30',
  '-movflags',
  '+faststart',
];

/** The path of a video in the cache that is white where the people are. A shot with nobody in it is all white. */
export async function makeMatte(
  media: MediaInfo,
  request: MatteRequest,
  job: MatteJob = {},
): Promise<string> {
  const { width, height, rate } = media.video!;
  const scale = Math.min(1, LONG_SIDE / Math.max(width, height));
  const size = { width: Math.max(2, even(width * scale)), height: Math.max(2, even(height * scale)) };
  const key = fingerprint(VERSION, await fileFingerprint(media.file), request);
  return cachedFile(['mattes', `${key}.mp4`], async (file) => {
    const raw = ['-f', 'rawvideo', '-pix_fmt', 'gray', '-s', `${size.width}x${size.height}`];
    const input = [...raw, '-framerate', `${rate.numerator}/${rate.denominator}`, '-i', 'pipe:0'];
    const filters = `scale=in_range=pc:out_range=tv,format=yuv420p,${TAG_BT709}`;
    await ffmpeg([...input, '-vf', filters, ...ENCODING, fileArg(file)], {
      signal: job.signal,
      async write(send) {
        for (const range of request.ranges) {
          await decode(media, range, size, job, async (frames) => {
            for await (const mask of masksOf(frames, range, { ...request, size, fps: toFps(rate) }, job))
              await send(mask);
          });
        }
      },
    });
  });
}

async function decode(
  media: MediaInfo,
  { from, to }: FrameRange,
  { width, height }: Size,
  { signal }: JobOptions,
  read: (frames: Readable) => Promise<void>,
): Promise<void> {
  const options = { rate: media.video!.rate, firstFrame: from, frames: to - from, signal };
  const { input, streamIndex, filters } = await decodeVideo(media, options);
  const graph = `[0:${streamIndex}]${filters},scale=${width}:${height}:flags=area,format=rgb24`;
  const output = ['-an', '-fps_mode', 'passthrough', '-f', 'rawvideo', 'pipe:1'];
  await ffmpeg([...input, '-filter_complex', graph, ...output], { signal, read });
}

async function* masksOf(
  frames: Readable,
  range: FrameRange,
  { keyframes, screens, size, fps }: MatteRequest & { size: Size; fps: number },
  job: MatteJob,
): AsyncGenerator<Uint8Array> {
  const network = await loadSegmenter(job);
  const pixels = size.width * size.height;
  const [rgb, luma, mask] = [new Uint8Array(pixels * 3), new Float32Array(pixels), new Float32Array(pixels)];
  const hasFaces = keyframes.some(({ faces }) => faces?.length);
  let refine: RefineMask | undefined;
  for await (const index of readRawFrames(frames, rgb)) {
    const frame = range.from + index;
    const regions = hasFaces
      ? bodyRegions(facesAt(cameraAt(keyframes, frame, fps), size), size)
      : [{ x: 0, y: 0, ...size }];
    job.onFrame?.();
    if (regions.length === 0) {
      refine = undefined;
      yield new Uint8Array(pixels).fill(255);
      continue;
    }
    mask.fill(0);
    for (const region of regions) await segmentRegion(network, { ...size, rgb }, region, mask);
    for (let at = 0; at < pixels; at++)
      luma[at] = (0.2126 * rgb[at * 3]! + 0.7152 * rgb[at * 3 + 1]! + 0.0722 * rgb[at * 3 + 2]!) / 255;
    const matte = (refine ??= maskRefiner(size))(luma, mask);
    const ms = frameToMs(frame, fps);
    for (const screen of screens) {
      if ((screen.startMs ?? 0) <= ms && ms < (screen.endMs ?? Infinity))
        whiten(matte, areaBox(screen, size), size);
    }
    yield matte;
  }
}

function whiten(matte: Uint8Array, { x, y, width, height }: Rect, size: Size): void {
  for (let row = y; row < y + height; row++)
    matte.fill(255, row * size.width + x, row * size.width + x + width);
}
