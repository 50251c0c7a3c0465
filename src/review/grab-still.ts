import { toFps } from '../clip/time/frame-rate.ts';
import { even } from '../clip/geometry/rect.ts';
import { nearestFrame } from '../clip/time/timeline.ts';
import { InputError } from '../errors.ts';
import { decodeVideo } from '../media/decode/decode-video.ts';
import { ffmpeg } from '../media/ffmpeg.ts';
import type { MediaInfo } from '../media/media-info.ts';

type Options = { atMs: number; height: number; signal?: AbortSignal };

/** One frame of a recording as a JPEG, at most `height` tall. */
export async function grabStill(media: MediaInfo, { atMs, height, signal }: Options): Promise<Buffer> {
  const { video } = media;
  if (!video) throw new InputError(`${media.file} has sound but no picture.`);
  const firstFrame = nearestFrame(Math.min(atMs, video.durationMs), toFps(video.rate));
  const { input, streamIndex, filters } = await decodeVideo(media, {
    rate: video.rate,
    firstFrame,
    frames: 1,
    signal,
  });
  const scale = Math.min(1, height / video.height);
  const size = `${even(video.width * scale)}:${even(video.height * scale)}`;
  const toJpeg = `scale=${size}:in_color_matrix=bt709:out_color_matrix=bt601:out_range=pc,format=yuvj420p`;
  const picture = ['-map', `0:${streamIndex}`, '-vf', `${filters},${toJpeg}`, '-frames:v', '1'];
  return (await ffmpeg([...input, ...picture, '-q:v', '3', '-f', 'mjpeg', 'pipe:1'], { signal })).stdout;
}
