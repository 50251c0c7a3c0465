import { BLOCKS_PER_SECOND, loudPower, SILENT_POWER, type Block } from './measure-blocks.ts';

/** Indexes of tracks: the one to use, and those with speech that it lacks. */
export type TrackChoice = { chosen: number; unheard: number[] };

/** Speech falls 10 dB under its own mean between syllables and words. Hum, hiss and most music do not. */
const DIP_RATIO = 10;
/** The share of blocks in such dips from which a track may be speech. */
const SPEECH_DIPS = 0.15;
/** A track 30 dB under the loudest holds only noise or spill. */
const FAINT_RATIO = 1000;
/** A mix rises and falls with each voice in it at least this closely. */
const MIXED_CORRELATION = 0.3;

/** Keeps the track that a player would choose, unless it is silent, or lacks the speech that another has. */
export function compareTracks(tracks: Block[][], usual: number): TrackChoice {
  const levels = tracks.map(loudPower);
  const least = Math.max(SILENT_POWER, Math.max(...levels) / FAINT_RATIO);
  const audible = [...tracks.keys()].filter((index) => levels[index]! > least);
  const spoken = audible.filter((index) => dipShare(tracks[index]!) >= SPEECH_DIPS);
  const holds = (mix: number, voice: number): boolean =>
    mix === voice || levelCorrelation(tracks[mix]!, tracks[voice]!) >= MIXED_CORRELATION;

  const isUsable =
    audible.includes(usual) && (spoken.length === 0 || spoken.some((voice) => holds(usual, voice)));
  const chosen = isUsable ? usual : (spoken[0] ?? audible[0] ?? usual);
  return { chosen, unheard: spoken.filter((voice) => !holds(chosen, voice)) };
}

const meanOf = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** Over the seconds in which the track is active. */
function dipShare(blocks: Block[]): number {
  const active = loudPower(blocks) / DIP_RATIO ** 2;
  const shares: number[] = [];
  for (let first = 0; first < blocks.length; first += BLOCKS_PER_SECOND) {
    const powers = blocks.slice(first, first + BLOCKS_PER_SECOND).map(({ power }) => power);
    const mean = meanOf(powers);
    if (mean > active) shares.push(meanOf(powers.map((power) => Number(power < mean / DIP_RATIO))));
  }
  return meanOf(shares);
}

function levelCorrelation(a: Block[], b: Block[]): number {
  const [x, y] = [a, b].map((blocks) => {
    const levels = blocks.map(({ power }) => Math.sqrt(power));
    const mean = meanOf(levels);
    return levels.map((level) => level - mean);
  }) as [number[], number[]];
  const dot = (p: number[], q: number[]): number => p.reduce((sum, value, at) => sum + value * q[at]!, 0);
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}
