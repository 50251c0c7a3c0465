import { addDoubt } from '../clip/doubts.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Turn } from '../framing/speaking/find-turns.ts';
import { inSourceTime, type SpeakerTurn } from '../framing/speaking/in-source-time.ts';
import { sureFace, type Match } from '../framing/speaking/match-voices.ts';

/** A shorter stretch under the wrong face reads as a reaction shot. */
const LEAST_MS = 2000;

/** When a face is on show that may not be the speaker's. A reaction shot of a voice whose face is known is no doubt. */
export function findUnmatched(turns: Turn[], match: Match): SpeakerTurn[] {
  const isInDoubt = ({ speaker, subject, shot, isSpeaking }: Turn): boolean => {
    if (speaker === undefined || !subject || sureFace(match, speaker)) return false;
    // A lone face that is the best guess leaves nothing to choose.
    return shot.tracks.length > 1 || !isSpeaking;
  };
  return inSourceTime(turns.filter(isInDoubt)).filter(({ startMs, endMs }) => endMs - startMs >= LEAST_MS);
}

/** The clip with a doubt for each unmatched stretch, and for each speaker who is heard but got no name on screen. */
export function doubtSpeakers(clip: ClipProps, unmatched: SpeakerTurn[], unnamed: string[]): ClipProps {
  const doubts = [
    ...unmatched.map(({ speaker, startMs, endMs }) => ({
      message: `Speaker ${speaker} is heard, and may not be the face on show.`,
      startMs,
      endMs,
    })),
    ...unnamed.map((name) => ({
      message: `${name} is heard, but is never surely on camera for long enough, so has no lower third.`,
    })),
  ];
  return doubts.reduce((doubted, doubt) => addDoubt(doubted, { kind: 'speaker', ...doubt }), clip);
}
