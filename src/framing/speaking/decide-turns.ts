import { speakerLetter } from '../../text/speaker-letter.ts';
import { findTurns, type Turn } from './find-turns.ts';
import type { ScoredShot } from './score-shot.ts';
import { matchVoices, type Match } from './match-voices.ts';

/**
 * Decides who speaks when in all the shots of a recording, which are in source order. Where the transcript has no
 * speaker labels, the faces that speak become A, B and so on, in the order in which they first do.
 */
export function decideTurns(shots: ScoredShot[]): Match & { turns: Map<ScoredShot, Turn[]> } {
  const match = matchVoices(shots);
  const turns = new Map(shots.map((shot) => [shot, findTurns(shot, match)]));
  if (shots.some(({ labels }) => labels.some((label) => label !== undefined))) return { turns, ...match };

  const withSubject = [...turns.values()].flat().filter((turn) => turn.subject);
  const speaking = withSubject.filter((turn) => turn.isSpeaking);
  // If no lips could be read, whoever the camera is on still needs a label, so that it can be corrected.
  const named = speaking.length > 0 ? speaking : withSubject;
  const letters = new Map<string, string>();
  for (const turn of named) {
    const { person } = turn.subject!;
    turn.speaker = letters.get(person) ?? speakerLetter(letters.size);
    letters.set(person, turn.speaker);
    match.cast.set(turn.speaker, person);
  }
  const isGuess = speaking.length === 0 && letters.size > 1;
  return { turns, cast: match.cast, unsure: new Set(isGuess ? letters.values() : []) };
}
