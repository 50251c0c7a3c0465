import type { TimeRange } from '../../text/word.ts';
import { decodeAudio } from './decode-audio.ts';
import type { MediaInfo } from '../media-info.ts';

/** The level of each `stepMs` from `startMs` on. */
export type Levels = { startMs: number; stepMs: number; decibels: number[] };

/** A sample rate high enough to capture an "s", which is how many words end. */
const SAMPLE_RATE = 16_000;
const STEP_MS = 10;
const STEP_SAMPLES = (SAMPLE_RATE * STEP_MS) / 1000;
const FLOOR_DECIBELS = -100;

/** The RMS level in dBFS of each `stepMs` of a stretch of the recording. */
export async function readLevels(
  media: MediaInfo,
  { startMs, endMs }: TimeRange,
  { signal, audioTrack }: { signal?: AbortSignal; audioTrack?: number } = {},
): Promise<Levels> {
  const energy = new Float64Array(Math.ceil((endMs - startMs) / STEP_MS));
  const firstSample = Math.round((startMs * SAMPLE_RATE) / 1000);
  let read = 0;
  await decodeAudio(
    media,
    {
      firstSample,
      samples: energy.length * STEP_SAMPLES,
      sampleRate: SAMPLE_RATE,
      channels: 1,
      audioTrack,
      signal,
    },
    (samples) => {
      for (const sample of samples) energy[Math.floor(read++ / STEP_SAMPLES)]! += sample ** 2;
    },
  );
  const decibels = Array.from(energy, (sum) => Math.max(FLOOR_DECIBELS, 10 * Math.log10(sum / STEP_SAMPLES)));
  return { startMs, stepMs: STEP_MS, decibels };
}
