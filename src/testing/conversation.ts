import { writeFile } from 'node:fs/promises';
import { encodeWav } from '../speech/voices/encode-wav.ts';

export const RATE = 4000;

/** Numbers from 0 to 1 that are the same for a seed. */
export function seeded(seed: number) {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** A stand-in for a voice: syllables of a tone, of uneven length and level, during its turns, which are in seconds. */
export function voice(hertz: number, turns: number[][], seconds: number, seed = hertz) {
  const random = seeded(seed);
  const samples = new Float32Array(seconds * RATE);
  for (const [from, to] of turns) {
    for (let at = Math.round(from * RATE); at < to * RATE;) {
      const length = Math.min(Math.round((0.06 + 0.2 * random()) * RATE), Math.round(to * RATE) - at);
      const level = 0.1 + 0.2 * random();
      for (let step = 0; step < length; step++)
        samples[at + step] =
          level * Math.sin((Math.PI * step) / length) * Math.sin((2 * Math.PI * hertz * (at + step)) / RATE);
      at += length + 1 + Math.round(0.08 * random() * RATE);
    }
  }
  return samples;
}

type Recorder = { startsAt?: number; driftPpm?: number; seed?: number };

/** What a recorder makes of some voices, each with its gain and its delay in seconds, over its own faint noise. */
export function record(
  voices: [Float32Array, number, number?][],
  { startsAt = 0, driftPpm = 0, seed = 1 }: Recorder = {},
) {
  const random = seeded(seed);
  const pace = 1 + driftPpm / 1e6;
  const samples = new Float32Array(Math.floor((voices[0][0].length - startsAt * RATE) * pace));
  for (let at = 0; at < samples.length; at++) samples[at] = (random() - 0.5) * 0.001;
  for (const [sound, gain, delay = 0] of voices) {
    for (let at = 0; at < samples.length; at++) {
      const source = Math.round(at / pace + (startsAt - delay) * RATE);
      if (source >= 0 && source < sound.length) samples[at] += gain * sound[source];
    }
  }
  return samples;
}

export const writeSound = (file: string, samples: Float32Array) =>
  writeFile(file, encodeWav([samples], RATE));

/** As `readLevels` gives them. */
export function levelsOf(samples: Float32Array) {
  const step = RATE / 100;
  const decibels = Array.from({ length: Math.floor(samples.length / step) }, (_, index) => {
    let power = 0;
    for (let at = index * step; at < (index + 1) * step; at++) power += samples[at] ** 2;
    return Math.max(-100, 10 * Math.log10(power / step));
  });
  return { startMs: 0, stepMs: 10, decibels };
}
