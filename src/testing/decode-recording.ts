import { decodeAudio } from '../media/decode/decode-audio.ts';
import { decodeVideo } from '../media/decode/decode-video.ts';
import type { SoundRequest } from '../media/decode/with-sound.ts';
import { ffmpeg } from '../media/ffmpeg.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { countFrom, numberIn } from './numbered-recording.ts';

/** Frames as `decodeVideo` gives them, scaled down. Each is a function from a position to its RGB. */
export async function decodeFrames(
  media: MediaInfo,
  firstFrame: number,
  count: number,
  width = 4,
  height = 36,
) {
  const request = { rate: media.video!.rate, firstFrame, frames: count };
  const { input, streamIndex, filters } = await decodeVideo(media, request);
  const graph = `[0:${streamIndex}]${filters},scale=${width}:${height}:flags=area+accurate_rnd+full_chroma_int:in_color_matrix=bt709:in_range=tv,format=rgb24`;
  const output = ['-an', '-fps_mode', 'passthrough', '-f', 'rawvideo', 'pipe:1'];
  const { stdout } = await ffmpeg([...input, '-filter_complex', graph, ...output]);
  return countFrom(0, stdout.length / (width * height * 3)).map((frame) => (x: number, y: number) => {
    const start = 3 * ((frame * height + y) * width + x);
    return [...stdout.subarray(start, start + 3)];
  });
}

/** The numbers drawn in the frames of a numbered recording. */
export const decodeNumbers = async (media: MediaInfo, first: number, count: number) =>
  (await decodeFrames(media, first, count)).map((pixel) => numberIn((bit) => pixel(1, bit * 4 + 2)[1]!));

/** Sound as `decodeAudio` gives it, at 48 kHz and by default in mono. */
export async function decodeSound(
  media: MediaInfo,
  fromSeconds: number,
  seconds: number,
  request: Partial<SoundRequest> = {},
) {
  const blocks: Float32Array[] = [];
  const range = { firstSample: Math.round(fromSeconds * 48_000), samples: seconds * 48_000 };
  await decodeAudio(media, { ...range, sampleRate: 48_000, channels: 1, ...request }, (block) => {
    blocks.push(block);
  });
  return Float32Array.from(blocks.flatMap((block) => [...block]));
}

/** A recording's description, and the warnings about it, one a line. */
export async function probeWithWarnings(file: string, audioTrack?: number) {
  const warnings: string[] = [];
  const media = await probeMedia(file, { audioTrack, onWarning: (message) => warnings.push(message) });
  return { media, warnings: warnings.join('\n') };
}
