import type { TimeRange } from '../../text/word.ts';
import type { Levels } from '../../media/decode/read-levels.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { rolling } from '../../numbers/statistics.ts';
import { SAMPLE_RATE, SAMPLES_PER_MS, streamSound, type SoundOptions } from './read-sound.ts';

const STEP_MS = 10;
/** Rumble and mains hum lie under this, and can be as loud as a quiet voice. */
const LOWEST_HZ = 200;
const POLES = 3;
/** A creaky voice comes in pulses up to 40 ms apart, which this many steps on each side smooth over. */
const SMOOTHING_STEPS = 2;

/** The smoothed level of a stretch without its rumble, in which the edges of syllables show. */
export async function readVoiceLevels(
  media: MediaInfo,
  range: TimeRange,
  options: SoundOptions,
): Promise<Levels> {
  const stepSamples = STEP_MS * SAMPLES_PER_MS;
  const powers = Array<number>(Math.ceil((range.endMs - range.startMs) / STEP_MS) + 1).fill(0);
  const follow = 1 - Math.exp((-2 * Math.PI * LOWEST_HZ) / SAMPLE_RATE);
  const lows = new Float64Array(POLES);
  let read = 0;
  await streamSound(media, range, options, (samples) => {
    for (let sample of samples) {
      for (let pole = 0; pole < POLES; pole++) sample -= lows[pole]! += follow * (sample - lows[pole]!);
      powers[Math.floor(read++ / stepSamples)]! += sample ** 2 / stepSamples;
    }
  });
  const decibels = rolling(powers, SMOOTHING_STEPS).map((power) => 10 * Math.log10(power + 1e-10));
  return { startMs: range.startMs, stepMs: STEP_MS, decibels };
}
