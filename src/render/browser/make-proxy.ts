import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { VERSION } from '../../files/package-root.ts';
import { chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import { decodeVideo } from '../../media/decode/decode-video.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { withSound } from '../../media/decode/with-sound.ts';
import { SAMPLE_RATE } from '../audio/sound-file.ts';
import { AAC_ARGS, BT709_ARGS } from '../encoding.ts';

export type ProxyOptions = {
  range: FrameRange;
  rate: FrameRate;
  audioTrack?: number;
  lut?: string;
  signal?: AbortSignal;
};

const NEAR_LOSSLESS = ['-c:v', 'libx264', '-preset', 'ultrafast', '-crf', '12', '-g', '30', ...BT709_ARGS];

/** An H.264 and AAC copy of a range of source frames, in the cache. */
export async function makeProxy(media: MediaInfo, options: ProxyOptions): Promise<string> {
  const { range, rate, audioTrack, lut, signal } = options;
  const track = chooseAudioTrack(media, audioTrack);
  const key = fingerprint(VERSION, await fileFingerprint(media.file), range, rate, media.video, track, lut);
  const frames = range.to - range.from;
  const samplesIn = (count: number): number => Math.round((count * SAMPLE_RATE) / toFps(rate));
  const stretch = { firstSample: samplesIn(range.from), samples: samplesIn(frames), sampleRate: SAMPLE_RATE };

  return cachedFile(['proxies', `${key}.mp4`], (file) =>
    withSound(async (open) => {
      const picture =
        media.video && (await decodeVideo(media, { rate, firstFrame: range.from, frames, lut, signal }));
      const sound = track && (await open(media, { ...stretch, channels: 2, audioTrack, signal }));
      const args = [...(picture?.input ?? []), ...(sound?.input ?? [])];
      if (picture) {
        args.push(
          '-filter_complex',
          `[0:${picture.streamIndex}]${picture.filters}[picture]`,
          '-map',
          '[picture]',
        );
        args.push(...NEAR_LOSSLESS, '-r', `${rate.numerator}/${rate.denominator}`);
      }
      if (sound)
        args.push('-map', `${picture ? 1 : 0}:${sound.streamIndex}`, '-af', sound.filters, ...AAC_ARGS);
      await ffmpeg([...args, '-map_metadata', '-1', '-movflags', '+faststart', fileArg(file)], { signal });
    }),
  );
}
