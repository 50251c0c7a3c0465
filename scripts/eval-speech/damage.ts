import { retimeCue } from '../../src/transcript/tools/retime-cue.ts';
import { withCues, type Cue, type Transcript } from '../../src/transcript/transcript.ts';

/** From a time, and how far through the cues it is, to a wrong time. */
type Move = (ms: number, place: number) => number;

export const DAMAGE: Record<string, Move> = {
  shifted: (ms) => ms + 4300,
  stretched: (ms) => (ms * 25) / 23.976 + 1000,
  split: (ms, place) => ms + (place < 0.5 ? 2000 : 9000),
  'all three': (ms, place) => (ms * 23.976) / 25 + (place < 0.5 ? 2000 : 14_000),
};
const NEAR_MS = 300;

export const damage = (truth: Transcript, move: Move): Transcript =>
  withCues(
    truth,
    truth.cues.map((cue, index) => retimeCue(cue, (ms) => move(ms, index / truth.cues.length))),
  );

/** The share of cues that start near where the undamaged file has them. */
export const shareNear = (cues: Cue[], truth: Transcript): number =>
  truth.cues.filter(({ text, startMs }) =>
    cues.some((cue) => cue.text === text && Math.abs(cue.startMs - startMs) <= NEAR_MS),
  ).length / truth.cues.length;
