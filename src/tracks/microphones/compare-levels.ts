import { STEP_MS } from './microphone.ts';

/** Speech that is this far under its usual level is a breath, or the room. */
export const QUIETEST_SPEECH_DB = -20;

/** How far a level is held, forwards and back, so that it does not dip between syllables. */
const OWN_HOLD_MS = { back: 100, ahead: 100 };
/** A voice reaches another microphone late, by a room's reverberation or a call's delay. */
const OTHERS_HOLD_MS = { back: 400, ahead: 200 };

/** A microphone's level and the loudest of the others', at each step. 0 is the level of each one's own speaker. */
export type Comparison = { own: Float32Array; others: Float32Array };

export function compareLevels(levels: Float32Array[], usualDb: number[]): Comparison[] {
  const lingering = levels.map((each, index) => held(each, usualDb[index]!, OTHERS_HOLD_MS));
  return levels.map((each, index) => {
    const others = new Float32Array(each.length).fill(-Infinity);
    for (const other of lingering.toSpliced(index, 1))
      other.forEach((level, step) => (others[step] = Math.max(others[step]!, level)));
    return { own: held(each, usualDb[index]!, OWN_HOLD_MS), others };
  });
}

function held(levels: Float32Array, usualDb: number, { back, ahead }: typeof OWN_HOLD_MS): Float32Array {
  return levels.map((level, step) => {
    let most = level;
    for (let at = step - back / STEP_MS; at <= step + ahead / STEP_MS; at++)
      most = Math.max(most, levels[at] ?? most);
    return most - usualDb;
  });
}
