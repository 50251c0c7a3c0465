import type { Word } from '../../src/text/word.ts';
import { FPS } from './cast.ts';
import type { Expression } from './draw-head.ts';

/** `tilt` is in degrees about the neck, and `nod` in pixels down. */
export type Pose = Expression & { tilt: number; nod: number };

const BLINK = [0.5, 1, 1, 0.5];
const MOVE_IN_FRAMES = 14;
const MOUTH_STEPS = 4;
/** The loudness (RMS) at which the mouth is wide open. */
const FULL_VOICE = 0.13;

/** A presenter's pose on each frame, given the loudness of the sound on each. */
export function perform(speaker: string, words: Word[], loudness: number[]): Pose[] {
  const random = seededRandom(speaker.charCodeAt(0));
  const poses = loudness.map((): Pose => ({
    mouthOpen: 0,
    mouthRound: 0,
    eyesClosed: 0,
    browsRaised: 0,
    tilt: 0,
    nod: 0,
  }));
  const play = (field: keyof Pose, from: number, values: number[]): void =>
    values.forEach((value, n) => Object.assign(poses[from + n] ?? {}, { [field]: value }));

  for (const word of words.filter((each) => each.speaker === speaker)) {
    const [from, to] = [frameAt(word.startMs), frameAt(word.endMs)];
    const letters = word.text.toLowerCase().replace(/[^a-z]/g, '');
    for (let frame = from; frame < to; frame++) {
      const letter = letters.charAt(((frame - from) / (to - from)) * letters.length);
      const open = Math.min('mbp'.includes(letter) ? 0.25 : 1, loudness[frame]! / FULL_VOICE);
      play('mouthOpen', frame, [Math.ceil(open * MOUTH_STEPS - 0.3) / MOUTH_STEPS]);
      play('mouthRound', frame, [Number('ouw'.includes(letter))]);
    }
    if (/[?!]$/.test(word.text))
      play('browsRaised', from - 4, [0.5, 0.5, ...Array(to - from + 10).fill(1), 0.5, 0.5]);
  }

  for (let frame = 40; frame < poses.length; frame += Math.round((2.5 + random() * 3) * FPS)) {
    play('eyesClosed', frame, BLINK);
  }

  // A head moves now and then and rests between, more often while it talks. Rests cost the file nothing.
  for (let frame = 20, side = 1; frame < poses.length; side = -side) {
    const talking = poses.slice(frame, frame + FPS).some((pose) => pose.mouthOpen > 0);
    const length = MOVE_IN_FRAMES + Math.round((talking ? 1 + random() * 1.5 : 2.5 + random() * 2) * FPS);
    const target = { tilt: side * (0.4 + random() * 1.3), nod: random() * 7 - 2 };
    for (const field of ['tilt', 'nod'] as const) {
      const start = poses[frame - 1]![field];
      play(
        field,
        frame,
        Array.from({ length }, (_, n) => start + (target[field] - start) * ease(n / MOVE_IN_FRAMES)),
      );
    }
    frame += length;
  }
  return poses;
}

const frameAt = (ms: number): number => Math.round((ms * FPS) / 1000);
const ease = (progress: number): number => (1 - Math.cos(Math.PI * Math.min(1, progress))) / 2;

/** The Lehmer generator, so that the same words always give the same picture. */
function seededRandom(seed: number): () => number {
  let state = seed * 7_654_321;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
