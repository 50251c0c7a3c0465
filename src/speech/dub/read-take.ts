import type { TimeRange } from '../../text/word.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { loudRuns } from '../sound/loud-runs.ts';

/** The sample rate of the voice track. No synthesizer's voice needs a higher one. */
export const TRACK_RATE = 24_000;
export const toSamples = (ms: number): number => Math.round((ms * TRACK_RATE) / 1000);
/** Every take is normalised to this RMS level in dBFS, pauses excluded, so that the voices match. */
const TAKE_DECIBELS = -20;
const STEP_MS = 10;
/** Kept around the sound, for soft consonants. */
const MARGIN_MS = { before: 20, after: 50 };

export type Take = {
  samples: Float32Array;
  lengthMs: number;
  /** The stretches that are not silent. */
  runs: TimeRange[];
};

/** A spoken line without the silence around it, at a set level, and sped up with its pitch kept. */
export async function readTake(file: string, speed: number, signal?: AbortSignal): Promise<Take> {
  // atempo drops the end of its input, so silence is put there.
  const tempo = speed === 1 ? [] : ['-af', `apad=pad_dur=0.1,atempo=${speed.toFixed(4)}`];
  const { stdout } = await ffmpeg(
    ['-i', fileArg(file), ...tempo, '-ar', String(TRACK_RATE), '-ac', '1', '-f', 'f32le', 'pipe:1'],
    { signal },
  );
  const whole = new Float32Array(new Uint8Array(stdout).buffer);
  const step = toSamples(STEP_MS);
  const powers = Array.from({ length: Math.ceil(whole.length / step) }, (_, index) =>
    whole.subarray(index * step, (index + 1) * step).reduce((sum, sample) => sum + sample ** 2 / step, 0),
  );
  const runs = loudRuns({ stepMs: STEP_MS, decibels: powers.map((power) => 10 * Math.log10(power)) });
  if (runs.length === 0) return { samples: new Float32Array(), lengthMs: 0, runs };

  const sounding = runs.flatMap(({ startMs, endMs }) => powers.slice(startMs / STEP_MS, endMs / STEP_MS));
  const gain = Math.sqrt(10 ** (TAKE_DECIBELS / 10) / (sounding.reduce((a, b) => a + b) / sounding.length));
  const fromMs = Math.max(0, runs[0]!.startMs - MARGIN_MS.before / speed);
  const samples = whole.subarray(toSamples(fromMs), toSamples(runs.at(-1)!.endMs + MARGIN_MS.after / speed));
  return {
    samples: samples.map((sample) => sample * gain),
    lengthMs: (samples.length * 1000) / TRACK_RATE,
    runs: runs.map(({ startMs, endMs }) => ({ startMs: startMs - fromMs, endMs: endMs - fromMs })),
  };
}
