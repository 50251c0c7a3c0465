import { isHeard } from '../clip/words/clip-words.ts';
import type { LowerThird, Segment } from '../clip/schema/plan-schema.ts';
import type { Turn } from '../framing/speaking/find-turns.ts';
import { inSourceTime, type SpeakerTurn } from '../framing/speaking/in-source-time.ts';
import { sureFace, type Match } from '../framing/speaking/match-voices.ts';
import type { SpeakerNames } from '../options/parse-speakers.ts';
import type { TimeRange, Word } from '../text/word.ts';

/** When a name may be shown. */
export type Openings = {
  /** When the camera is on a face that is surely the speaker's. */
  turns: SpeakerTurn[];
  /** When no face is on show, so that a name can only be the voice's. Throughout, if faces were not looked for. */
  faceless?: TimeRange[];
};

/** What is known of who speaks in a clip. */
export type Speech = Openings & { segments: Segment[]; words: Word[] };

/** A name leaves with its owner's turn. It waits for one that is `enough` to read it, and will do with `least`. */
const DURATION_MS = { least: 1200, enough: 2000, most: 4000 };

export const isSameLabel = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const nameOf = (names: SpeakerNames, label: string): string | undefined =>
  Object.entries(names).find(([key]) => isSameLabel(key, label))?.[1].name;

export function findOpenings(turns: Turn[], match: Match): Openings {
  const isOwnFace = ({ speaker, subject }: Turn): boolean =>
    speaker !== undefined && subject !== null && subject.person === sureFace(match, speaker);
  const faceless = turns.filter(({ subject }) => !subject).map((turn) => ({ ...turn, speaker: '' }));
  return { turns: inSourceTime(turns.filter(isOwnFace)), faceless: inSourceTime(faceless) };
}

/** A lower third for each named speaker, at their first words on camera. It never lies under another's face. */
export function introduceSpeakers(names: SpeakerNames, speech: Speech): Map<string, LowerThird> {
  const isUnlabelled = [...speech.words, ...speech.turns].every(({ speaker }) => speaker === undefined);
  const entries = Object.entries(names).flatMap(([label, { name, title }], _, all) => {
    // With nothing to tell voices apart, a single name can only be the one speaker's.
    const chances = findChances(speech, (speaker) =>
      speaker === undefined ? isUnlabelled && all.length === 1 : isSameLabel(speaker, label),
    );
    const lasting = (ms: number): TimeRange | undefined =>
      chances.find(({ startMs, endMs }) => endMs - startMs >= ms);
    const found = lasting(DURATION_MS.enough) ?? lasting(DURATION_MS.least);
    if (!found) return [];
    const durationMs = Math.floor(Math.min(DURATION_MS.most, found.endMs - found.startMs));
    return [[label, { name, ...(title && { title }), atMs: Math.ceil(found.startMs), durationMs }] as const];
  });
  return new Map(entries);
}

/** From a speaker's first word in each opening to its end: those on camera first, and then in playing order. */
function findChances(
  { segments, words, turns, faceless = [{ startMs: 0, endMs: Infinity }] }: Speech,
  isTheirs: (speaker?: string) => boolean,
): TimeRange[] {
  const hasLabels = words.some(({ speaker }) => speaker !== undefined);
  const theirWords = words.filter(({ speaker }) => !hasLabels || isTheirs(speaker));
  const theirTurns = turns.filter(({ speaker }) => isTheirs(speaker));
  const mayBeOffCamera = hasLabels || (theirTurns.length === 0 && isTheirs(undefined));

  return [theirTurns, mayBeOffCamera ? faceless : []].flatMap((stretches) =>
    segments.flatMap((segment) =>
      stretches.flatMap((stretch) => {
        const startMs = Math.max(stretch.startMs, segment.startMs);
        const shared = { startMs, endMs: Math.min(stretch.endMs, segment.endMs) };
        if (shared.endMs <= startMs) return [];
        const word = words.length > 0 ? theirWords.find((each) => isHeard(each, shared)) : shared;
        return word ? { startMs: Math.max(startMs, word.startMs), endMs: stretch.endMs } : [];
      }),
    ),
  );
}
