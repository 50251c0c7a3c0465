import { findTurns, type Turn } from './find-turns.ts';
import type { ScoredShot } from './score-shot.ts';
import { matchVoices, type Cast } from './match-voices.ts';

/** "A" to "Z", then "A2" and so on. */
const letter = (index: number): string =>
  String.fromCharCode(65 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26) + 1);

/**
 * Decides who speaks when in all the shots of a recording, which are in source order. Where the transcript has no
 * speaker labels, the faces that speak become A, B and so on, in the order in which they first do.
 */
export function decideTurns(shots: ScoredShot[]): { turns: Map<ScoredShot, Turn[]>; cast: Cast } {
  const cast = matchVoices(shots);
  const turns = new Map(shots.map((shot) => [shot, findTurns(shot, cast)]));
  if (shots.some(({ labels }) => labels.some((label) => label !== undefined))) return { turns, cast };

  const withSubject = [...turns.values()].flat().filter((turn) => turn.subject);
  const speaking = withSubject.filter((turn) => turn.isSpeaking);
  // If no lips could be read, whoever the camera is on still needs a name, so that it can be corrected.
  const named = speaking.length > 0 ? speaking : withSubject;
  const letters = new Map<string, string>();
  for (const turn of named) {
    const { person } = turn.subject!;
    turn.speaker = letters.get(person) ?? letter(letters.size);
    letters.set(person, turn.speaker);
    cast.set(turn.speaker, person);
  }
  return { turns, cast };
}
