import { quantileOfSorted } from '../../numbers/statistics.ts';

/** The quietest share of a track is its room, whose flutter no other microphone has. */
const ROOM_SHARE = 0.1;
const LOWEST_DB = -85;
/** So that one click does not outweigh a sentence. */
const MOST_CHANGE_DB = 10;

/**
 * How a track's level rises and falls from step to step. Unlike the level itself, this is the same in a voice's own
 * microphone and in a distant one.
 */
export function levelChanges(decibels: number[]): Float32Array {
  const floor = Math.max(LOWEST_DB, quantileOfSorted(Float32Array.from(decibels).sort(), ROOM_SHARE));
  const at = (step: number): number => Math.max(floor, decibels[step]!);
  return Float32Array.from(decibels, (_, step) => {
    if (step === 0 || step === decibels.length - 1) return 0;
    return Math.max(-MOST_CHANGE_DB, Math.min(MOST_CHANGE_DB, at(step + 1) - at(step - 1)));
  });
}
