import { aspectOfSize, ASPECTS, frameSize } from '../clip/geometry/aspect.ts';
import { PLATFORMS, type Platform } from '../clip/schema/platforms.ts';
import type { MediaInfo, VideoInfo } from '../media/media-info.ts';
import type { CheckOptions } from './check-options.ts';
import { errorIf, type CheckProblem } from './problem.ts';
import type { Format } from './read-format.ts';

const FPS = { least: 23, most: 60.01 };
/** Time stamps may be rounded to the millisecond. */
const MAX_JITTER_SECONDS = 0.0015;
/** AAC pads the sound to a whole block. */
const MAX_LENGTH_DIFFERENCE_SECONDS = 0.2;

/** Where a file departs from the documented output format, or from a platform's limits. */
export function formatProblems(media: MediaInfo, format: Format, options: CheckOptions): CheckProblem[] {
  return [
    ...errorIf(!format.isMp4, 'container', 'it is not an MP4 file'),
    ...errorIf(
      format.isMp4 && !format.hasIndexFirst,
      'index',
      'its index is at the end, so it cannot play until all of it has loaded',
    ),
    ...(media.video
      ? pictureProblems(media.video, format, options)
      : errorIf(true, 'video', 'it has no picture')),
    ...soundProblems(format),
    ...(options.platform ? platformProblems(media, options.platform) : []),
  ];
}

function pictureProblems(
  video: VideoInfo,
  format: Format,
  { aspect = [...ASPECTS] }: CheckOptions,
): CheckProblem[] {
  const { profile = '', color_space, color_primaries, color_transfer } = format.video!;
  const size = aspectOfSize(video);
  const sizes = aspect.map((each) => aspectOfSize(frameSize(each)));
  const coding = `${video.codec} ${profile} ${video.pixelFormat}`;
  const tags = [color_space, color_primaries, color_transfer].map((tag) => tag ?? 'untagged');
  const { least, most } = format.frameGaps;
  return [
    ...errorIf(
      !sizes.includes(size),
      'size',
      `it is ${size}, not ${sizes.join(' or ')}. If that is meant, add options.aspect: "${size}"`,
    ),
    ...errorIf(
      video.needsScaling || video.rotated,
      'size',
      'a player must turn or stretch its picture to show it',
    ),
    ...errorIf(coding !== 'h264 High yuv420p', 'video', `its picture is ${coding}, not h264 High yuv420p`),
    ...errorIf(video.interlaced, 'video', 'its picture is interlaced'),
    ...errorIf(
      tags.some((tag) => tag !== 'bt709'),
      'color',
      `its colour matrix, primaries and transfer are ${tags.join(', ')}, not bt709`,
    ),
    ...errorIf(
      most - least > MAX_JITTER_SECONDS,
      'frame-rate',
      `its frame rate varies: frames last from ${(least * 1000).toFixed(1)} to ${(most * 1000).toFixed(1)} ms`,
    ),
    ...errorIf(
      video.sourceFps < FPS.least || video.sourceFps > FPS.most,
      'frame-rate',
      `it has ${Number(video.sourceFps.toFixed(2))} frames a second, not 23 to 60`,
    ),
  ];
}

function soundProblems({ audio, video }: Format): CheckProblem[] {
  if (!audio) return errorIf(true, 'audio', 'it has no sound');
  const channels = ['mono', 'stereo'][audio.channels! - 1] ?? `${audio.channels} channels`;
  const coding = [audio.codec_name, audio.profile, audio.sample_rate, 'Hz', channels]
    .filter(Boolean)
    .join(' ');
  const [audioSeconds, videoSeconds] = [Number(audio.duration), Number(video?.duration)];
  return [
    ...errorIf(
      coding !== 'aac LC 48000 Hz stereo',
      'audio',
      `its sound is ${coding}, not aac LC 48000 Hz stereo`,
    ),
    ...errorIf(
      Math.abs(audioSeconds - videoSeconds) > MAX_LENGTH_DIFFERENCE_SECONDS,
      'audio',
      `its sound lasts ${audioSeconds.toFixed(1)} s, but its picture ${videoSeconds.toFixed(1)} s`,
    ),
  ];
}

function platformProblems({ video, durationMs }: MediaInfo, platform: Platform): CheckProblem[] {
  const { title, maxSeconds } = PLATFORMS[platform];
  const seconds = (video?.durationMs ?? durationMs) / 1000;
  const problems = errorIf(
    seconds > maxSeconds,
    'length',
    `it is ${Number(seconds.toFixed(2))} s long, but the limit for ${title} is ${maxSeconds} s`,
  );
  if (video && video.width > video.height) {
    problems.push({
      rule: 'shape',
      severity: 'warning',
      message: `it is wider than tall, but ${title} is for upright video`,
    });
  }
  return problems;
}
