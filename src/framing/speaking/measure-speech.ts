import { toFps } from '../../clip/time/frame-rate.ts';
import { frameToMs, type FrameRange } from '../../clip/time/timeline.ts';
import { decodeAudio } from '../../media/decode/decode-audio.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { mean, quantile } from '../../numbers/statistics.ts';

/** The audio levels of a range, looked up by source time. */
export type SpeechLevels = {
  /** The level above `LOWEST_HZ`, which rises as the mouth opens. It is compressed so that soft syllables count. */
  loudness: (ms: number) => number;
  isSounding: (ms: number) => boolean;
};

const SAMPLE_RATE = 8000;
const BLOCK_MS = 20;
/** The high-pass cutoff. The low hum of a voice passes through closed lips too, so it says nothing about the mouth. */
const LOWEST_HZ = 600;
/** The silence threshold: relative to the 95th percentile of the level, and absolute as a fraction of full scale. */
const SILENCE = { relative: 0.06, absolute: 0.0002 };

export async function measureSpeech(
  media: MediaInfo,
  range: FrameRange,
  options: { audioTrack?: number; signal?: AbortSignal },
): Promise<SpeechLevels> {
  const fps = toFps(media.video!.rate);
  const startMs = frameToMs(range.from, fps);
  const perMs = SAMPLE_RATE / 1000;
  const decay = 1 - Math.exp((-2 * Math.PI * LOWEST_HZ) / SAMPLE_RATE);
  const powers: number[] = [];
  let [low, lower, energy, count] = [0, 0, 0, 0];
  const wanted = {
    firstSample: Math.round(startMs * perMs),
    samples: Math.round(frameToMs(range.to - range.from, fps) * perMs),
  };
  await decodeAudio(media, { ...options, ...wanted, sampleRate: SAMPLE_RATE, channels: 1 }, (samples) => {
    for (const sample of samples) {
      low += decay * (sample - low);
      lower += decay * (sample - low - lower);
      energy += (sample - low - lower) ** 2;
      if (++count < BLOCK_MS * perMs) continue;
      powers.push(energy / count);
      [energy, count] = [0, 0];
    }
  });
  return levelsFromPowers(powers, startMs);
}

/** `powers` holds the mean power of each 20 ms block. */
export function levelsFromPowers(powers: number[], startMs: number): SpeechLevels {
  const silence = Math.max(SILENCE.absolute, SILENCE.relative * Math.sqrt(quantile(powers, 0.95)));
  const level = (ms: number): number => {
    const block = Math.round((ms - startMs) / BLOCK_MS);
    return Math.sqrt(mean(powers.slice(Math.max(0, block - 2), Math.max(0, block + 2))));
  };
  return { loudness: (ms) => Math.sqrt(level(ms)), isSounding: (ms) => level(ms) > silence };
}
