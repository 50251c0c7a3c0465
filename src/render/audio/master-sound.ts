import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { measureLoudness } from '../../media/decode/measure-loudness.ts';
import { AAC_ARGS } from '../encoding.ts';
import { afterLimiter, limiterFilter } from './limiter.ts';
import { loudnessOf } from './loudness-of.ts';
import { measureSteps, type Steps } from './measure-steps.ts';
import type { SoundFile } from './sound-file.ts';

export const DEFAULT_LOUDNESS = -14;
const MAX_TRUE_PEAK = -1.1;
/** The limiter's first ceiling. Peaks between samples, and those that AAC adds, usually fit above it. */
const CEILING = -2.2;
/** In LU: how near the estimate must come, and what is promised of the encoded file. */
const CLOSE_ENOUGH = 0.1;
const PROMISED = 1;
/** In dB. Nothing quieter is heard in a post. */
const SILENT_PEAK = -60;
const MAX_TRIES = 6;

type Options = {
  loudness: number;
  signal: AbortSignal;
  onWarning: (message: string) => void;
  onSilence?: () => void;
};

/** Brings a mix to the target loudness and encodes it. Only the encoded file's measurement is trusted. */
export async function masterSound(
  mix: SoundFile,
  file: string,
  { loudness, signal, onWarning, onSilence }: Options,
): Promise<void> {
  const encode = (filters: string[]): Promise<unknown> =>
    ffmpeg([...mix.input, '-af', filters.join(','), ...AAC_ARGS, fileArg(file)], { signal });

  const steps = await measureSteps(mix);
  const original = loudnessOf(steps);
  if (original.peak < SILENT_PEAK) onSilence?.();
  let gain = Number.isFinite(original.integrated) ? loudness - original.integrated : 0;
  let ceiling = CEILING;
  const chain = (): string[] => [
    `volume=${gain.toFixed(2)}dB`,
    ...(original.peak + gain > ceiling ? [limiterFilter(ceiling)] : []),
  ];

  if (chain().length > 1) gain = makeUpForLimiter(steps, gain, loudness);
  for (let attempt = 1; ; attempt++) {
    await encode(chain());
    const { integrated, peak } = await measureLoudness(['-i', fileArg(file)], { peak: 'true', signal });
    const miss = Number.isFinite(integrated) ? loudness - integrated : 0;
    if (peak <= MAX_TRUE_PEAK && Math.abs(miss) < PROMISED - 0.2) return;
    if (attempt === MAX_TRIES) {
      if (peak > MAX_TRUE_PEAK || Math.abs(miss) > PROMISED) {
        onWarning(
          `the sound came to ${integrated} LUFS with a peak of ${peak} dB, and could not be brought closer to ${loudness} LUFS`,
        );
      }
      return;
    }
    if (peak > MAX_TRUE_PEAK)
      ceiling = Math.max(-20, Math.min(ceiling, original.peak + gain) - (peak - MAX_TRUE_PEAK) - 0.3);
    gain += miss;
  }
}

/** The limiter takes away some of what the gain adds, so the gain is raised until enough is left. */
function makeUpForLimiter(steps: Steps, gain: number, loudness: number): number {
  let before: { gain: number; level: number } | undefined;
  for (let attempt = 0; attempt < MAX_TRIES; attempt++) {
    const level = loudnessOf(afterLimiter(steps, gain, CEILING)).integrated;
    if (!Number.isFinite(level) || Math.abs(loudness - level) <= CLOSE_ENOUGH) break;
    const slope = before ? Math.min(1, Math.max(0.2, (level - before.level) / (gain - before.gain))) : 0.8;
    before = { gain, level };
    gain += (loudness - level) / slope;
  }
  return gain;
}
