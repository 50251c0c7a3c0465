import { EXCERPT_RATE, type Excerpt } from './sample-sound.ts';

/** The power of each channel and of all together, and the correlation of the first two, from -1 to 1. */
export type Block = { powers: number[]; power: number; correlation: number };

/** Shorter than a syllable, so that the dips between syllables show. */
export const BLOCKS_PER_SECOND = 25;
/** -70 dBFS, the level below which EBU R 128 counts nothing. */
export const SILENT_POWER = 1e-7;

export function measureBlocks({ samples, channels }: Excerpt): Block[] {
  const frames = EXCERPT_RATE / BLOCKS_PER_SECOND;
  return Array.from({ length: Math.floor(samples.length / channels / frames) }, (_, block) => {
    const mean = (value: (at: number) => number): number => {
      let sum = 0;
      for (let frame = 0; frame < frames; frame++) sum += value((block * frames + frame) * channels);
      return sum / frames;
    };
    // An unused input may sit at a constant offset, which nobody hears.
    const offsets = Array.from({ length: channels }, (_, channel) => mean((at) => samples[at + channel]!));
    const covariance = (a: number, b: number): number =>
      mean((at) => (samples[at + a]! - offsets[a]!) * (samples[at + b]! - offsets[b]!));
    const powers = offsets.map((_, channel) => covariance(channel, channel));
    return {
      powers,
      power: powers.reduce((a, b) => a + b),
      correlation: covariance(0, 1) / Math.sqrt(powers[0]! * powers[1]!) || 0,
    };
  });
}

/** The power that the loudest twentieth of the blocks reach, which a click does not move. */
export const loudPower = (blocks: Block[]): number =>
  blocks.map(({ power }) => power).sort((a, b) => b - a)[Math.floor(blocks.length / 20)] ?? 0;
