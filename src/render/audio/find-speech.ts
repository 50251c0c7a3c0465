import { decibelsToGain } from '../../clip/sound/place-sounds.ts';
import { CHANNELS, msToSamples, type SoundFile } from './sound-file.ts';

const STEP_MS = 10;
const STEP = msToSamples(STEP_MS);
/** Anything within this much of the speech's loudness is taken to be speech, and not breath or the room. */
const THRESHOLD_DB = -18;
/** Music dips ahead of a word, stays down through the pauses in a sentence, and comes back slowly. */
const ATTACK_MS = 150;
const HOLD_MS = 350;
const RELEASE_MS = 500;

/** Returns how far to duck at each sample of a sound whose loudness is known, from 0 to 1. */
export async function findSpeech(sound: SoundFile, loudness: number): Promise<(position: number) => number> {
  const depth = new Float32Array(Math.ceil(sound.length / STEP) + 1);
  const threshold = decibelsToGain(loudness + THRESHOLD_DB) ** 2 * STEP;
  for await (const [position, block] of sound.blocks()) {
    for (let start = 0; start < block.length; start += STEP * CHANNELS) {
      let energy = 0;
      for (const sample of block.subarray(start, start + STEP * CHANNELS)) energy += sample * sample;
      depth[(position + start / CHANNELS) / STEP] = Number(energy > threshold);
    }
  }

  let quietMs = Infinity;
  depth.forEach((loud, step) => {
    quietMs = loud ? 0 : quietMs + STEP_MS;
    depth[step] = Math.min(1, Math.max(0, 1 - (quietMs - HOLD_MS) / RELEASE_MS));
  });
  for (let step = depth.length - 2; step >= 0; step--)
    depth[step] = Math.max(depth[step]!, depth[step + 1]! - STEP_MS / ATTACK_MS);

  return (position) => {
    const step = Math.floor(position / STEP);
    const [here = 0, next = 0] = [depth[step], depth[step + 1]];
    return here + (next - here) * (position / STEP - step);
  };
}
