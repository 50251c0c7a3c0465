import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import { frameToMs } from '../../clip/time/timeline.ts';
import { colorFilters, lutFilters } from './color-filters.ts';
import { fileArg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';
import { openInput } from './open-input.ts';

export type DecodeVideoOptions = {
  /** Source frames are counted at this rate, from the recording's first frame. */
  rate: FrameRate;
  firstFrame: number;
  frames: number;
  /** A filter from `readLut`. */
  lut?: string;
  signal?: AbortSignal;
};

export type VideoDecoding = {
  /** ffmpeg arguments for the input. */
  input: string[];
  /** The stream of that input to take. */
  streamIndex: number;
  /**
   * A filter chain. Its frames have time stamps 0, 1, 2… in a time base of one frame. An output needs `-r` or
   * `-fps_mode passthrough`: ffmpeg 7 takes the rate to be 25, and would drop frames.
   */
  filters: string;
};

/** `bwdif` takes frames of one size only, and `scale` holds them to that of the first. */
const DEINTERLACE = ['scale=iw:ih:interl=1', 'bwdif=mode=send_frame'];

/**
 * How to get exactly these frames from any recording: upright, progressive, at the displayed size and a constant
 * rate, in BT.709. Where the picture ends before the sound, its last frame is held.
 */
export async function decodeVideo(media: MediaInfo, options: DecodeVideoOptions): Promise<VideoDecoding> {
  const { rate, firstFrame, frames, lut, signal } = options;
  const video = media.video!;
  const colors = [...(await colorFilters(video)), ...(lut ? lutFilters(lut) : [])];
  if (media.container === 'still') {
    const repeat = [`loop=${frames - 1}:1`, `settb=${rate.denominator}/${rate.numerator}`, 'setpts=N'];
    return {
      input: ['-framerate', `${rate.numerator}/${rate.denominator}`, '-i', fileArg(media.file)],
      streamIndex: 0,
      // What is transparent shows as black.
      filters: ['format=gbrap', 'premultiply=inplace=1', ...colors, ...repeat].join(','),
    };
  }
  const fps = toFps(rate);
  // The fps filter keeps the last frame that rounds to each output frame. For a source with a higher frame rate, this
  // offset makes that the nearest one.
  const centring = video.sourceFps > fps * 1.01 ? 0.5 / fps - 0.5 / video.sourceFps : 0;
  const startMs = Math.min(frameToMs(firstFrame, fps), video.durationMs);
  const filters = [
    ...(video.interlaced ? DEINTERLACE : []),
    'settb=AVTB',
    `setpts=PTS+(${Math.round((centring - media.originSeconds) * 1e6)})`,
    // Starting a little early keeps a frame to hold when the picture is already over.
    `fps=${rate.numerator}/${rate.denominator}:start_time=${Math.max(0, startMs / 1000 - 0.2).toFixed(6)}:eof_action=pass`,
    'tpad=stop=-1:stop_mode=clone',
    `trim=start_pts=${firstFrame}:end_pts=${firstFrame + frames}`,
    'setpts=N',
    ...colors,
  ];
  // At a change of size, ffmpeg would build all filters anew, and they would lose count of the frames. Only the
  // rotation and crop that it puts in by itself cannot do without that.
  const keepFilters = video.rotated || video.cropped ? [] : ['-reinit_filter:v', '0'];
  return {
    input: [...keepFilters, ...(await openInput(media, startMs, signal))],
    streamIndex: video.streamIndex,
    filters: filters.join(','),
  };
}
