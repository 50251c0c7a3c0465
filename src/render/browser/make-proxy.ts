import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { VERSION } from '../../files/package-root.ts';
import { audioFilters, chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import { decodeVideo } from '../../media/decode/decode-video.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { openInput } from '../../media/decode/open-input.ts';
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
  const key = fingerprint(VERSION, await fileFingerprint(media.file), range, rate, audioTrack, lut);
  return cachedFile(['proxies', `${key}.mp4`], async (file) => {
    const frames = range.to - range.from;
    const args: string[] = [];
    if (media.video) {
      const { input, streamIndex, filters } = await decodeVideo(media, {
        rate,
        firstFrame: range.from,
        frames,
        lut,
        signal,
      });
      args.push(...input, '-filter_complex', `[0:${streamIndex}]${filters}[picture]`, '-map', '[picture]');
      args.push(...NEAR_LOSSLESS, '-r', `${rate.numerator}/${rate.denominator}`);
    } else {
      args.push(...(await openInput(media, (range.from * 1000) / toFps(rate), signal)));
    }
    const track = chooseAudioTrack(media, audioTrack);
    if (track) {
      const samplesIn = (count: number): number => Math.round((count * SAMPLE_RATE) / toFps(rate));
      const sound = {
        firstSample: samplesIn(range.from),
        samples: samplesIn(frames),
        sampleRate: SAMPLE_RATE,
      };
      args.push(
        '-map',
        `0:${track.streamIndex}`,
        '-af',
        audioFilters(media, { ...sound, channels: 2 }),
        ...AAC_ARGS,
      );
    }
    await ffmpeg([...args, '-map_metadata', '-1', '-movflags', '+faststart', fileArg(file)], { signal });
  });
}
