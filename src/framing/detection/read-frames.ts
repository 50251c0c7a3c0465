import { even, type Size } from '../../clip/geometry/rect.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { isHdr } from '../../media/decode/color-filters.ts';
import { decodeVideo } from '../../media/decode/decode-video.ts';
import { ffmpeg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { readRawFrames } from '../../media/decode/read-raw-frames.ts';
import { allowedCores } from '../../models/allowed-cores.ts';
import type { Frame } from '../models/sample-region.ts';

/** One frame in full, and a miniature of it and of each frame up to the next sample. */
export type Sample = { frame: Frame; miniatures: Uint8Array[] };

export type ReadFramesOptions = {
  /** Frames from one sample to the next. */
  step: number;
  /** Larger pictures are scaled down to this many pixels. */
  maxPixels: number;
  signal?: AbortSignal;
};

const MINIATURE: Size = { width: 64, height: 36 };

/**
 * Decodes a range of source frames once. Cut detection needs every frame at low resolution, and face detection needs
 * some frames at full resolution, so ffmpeg sends each sampled frame with a strip of miniatures under it. A sample's
 * frame is valid only until `onSample` settles.
 */
export async function readFrames(
  media: MediaInfo,
  { from, to }: FrameRange,
  { step, maxPixels, signal }: ReadFramesOptions,
  onSample: (sample: Sample) => void | Promise<void>,
): Promise<void> {
  const video = media.video!;
  const fitting = Math.min(1, Math.sqrt(maxPixels / (video.width * video.height)));
  const scale = Math.max(fitting, (step * MINIATURE.width) / video.width);
  const size = { width: even(video.width * scale), height: Math.max(2, even(video.height * scale)) };
  const frames = Math.ceil((to - from) / step) * step;
  const decoding = await decodeVideo(media, { rate: video.rate, firstFrame: from, frames, signal });
  const graph = [
    `[0:${decoding.streamIndex}]${decoding.filters},format=yuv420p,split[sampled][all]`,
    `[sampled]select='not(mod(n,${step}))',scale=${size.width}:${size.height}:flags=bilinear,setpts=N[frame]`,
    `[all]scale=${MINIATURE.width * 4}:${MINIATURE.height * 4}:flags=neighbor,` +
      `scale=${MINIATURE.width}:${MINIATURE.height}:flags=area,tile=${step}x1,` +
      `pad=${size.width}:${MINIATURE.height},setpts=N[strip]`,
    '[frame][strip]vstack',
  ];
  const output = [
    '-an',
    '-threads',
    '1',
    '-fps_mode',
    'passthrough',
    '-f',
    'rawvideo',
    '-pix_fmt',
    'yuv420p',
    'pipe:1',
  ];

  const plane = size.width * (size.height + MINIATURE.height);
  const bytes = new Uint8Array(plane * 1.5);
  const frame: Frame = {
    ...size,
    luma: bytes.subarray(0, plane),
    blue: bytes.subarray(plane, plane * 1.25),
    red: bytes.subarray(plane * 1.25),
  };
  // Beside other processes, more threads only add a quarter to the decoding, unless that is the slow step.
  const isLight = fitting === 1 && !isHdr(video);
  const threads = isLight && allowedCores() === 1 ? ['-threads', '1', '-filter_complex_threads', '1'] : [];
  await ffmpeg([...threads, ...decoding.input, '-filter_complex', graph.join(';'), ...output], {
    signal,
    async read(stdout) {
      for await (const index of readRawFrames(stdout, bytes)) {
        const length = Math.min(step, to - from - index * step);
        if (length > 0)
          await onSample({ frame, miniatures: Array.from({ length }, (_, at) => miniature(frame, at)) });
      }
    },
  });
}

/** The three planes of one miniature of the strip, end to end. */
function miniature({ width, height, luma, blue, red }: Frame, index: number): Uint8Array {
  const pixels = new Uint8Array(MINIATURE.width * MINIATURE.height * 1.5);
  let filled = 0;
  for (const plane of [luma, blue, red]) {
    const shrink = plane === luma ? 1 : 2;
    const length = MINIATURE.width / shrink;
    for (let row = 0; row < MINIATURE.height / shrink; row++, filled += length) {
      const start = ((height / shrink + row) * width) / shrink + index * length;
      pixels.set(plane.subarray(start, start + length), filled);
    }
  }
  return pixels;
}
