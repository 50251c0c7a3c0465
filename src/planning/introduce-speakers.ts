import { isHeard } from '../clip/words/clip-words.ts';
import type { LowerThird, Segment } from '../clip/schema/plan-schema.ts';
import type { TimeRange, Word } from '../text/word.ts';
import type { SpeakerTurn } from '../framing/speaking/in-source-time.ts';
import type { FramingOptions } from '../options/groups/framing.ts';

type Names = NonNullable<FramingOptions['speakers']>;

/** What is known of who speaks in a clip. `turns` is when the camera is on each speaker. */
export type Speech = { segments: Segment[]; words: Word[]; turns: SpeakerTurn[] };

/** A name leaves with its owner's turn, unless that is too soon to read it. */
const DURATION_MS = { least: 2000, most: 4000 };

const isSameLabel = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A lower third for each named speaker who is heard in the clip, at their first words on camera. */
export function introduceSpeakers(names: Names, speech: Speech): Map<string, LowerThird> {
  const isUnlabelled = [...speech.words, ...speech.turns].every(({ speaker }) => speaker === undefined);
  const entries = Object.entries(names).flatMap(([label, name], _, all) => {
    // With nothing to tell voices apart, a single name can only be the one speaker's.
    const found = firstWords(speech, (speaker) =>
      speaker === undefined ? isUnlabelled && all.length === 1 : isSameLabel(speaker, label),
    );
    if (!found) return [];
    const durationMs = Math.min(DURATION_MS.most, Math.max(DURATION_MS.least, found.endMs - found.startMs));
    return [
      [label, { ...name, atMs: Math.ceil(found.startMs), durationMs: Math.round(durationMs) }] as const,
    ];
  });
  return new Map(entries);
}

/** From a speaker's first word, in playing order, to the end of that turn. */
function firstWords(
  { segments, words, turns }: Speech,
  isTheirs: (speaker?: string) => boolean,
): TimeRange | null {
  const hasLabels = words.some(({ speaker }) => speaker !== undefined);
  const theirWords = words.filter(({ speaker }) => !hasLabels || isTheirs(speaker));
  const theirTurns = turns.filter(({ speaker }) => isTheirs(speaker));
  const mayBeOffCamera = hasLabels || (theirTurns.length === 0 && isTheirs(undefined));
  const anyTime = mayBeOffCamera ? [{ startMs: 0, endMs: Infinity }] : [];

  for (const stretches of [theirTurns, anyTime]) {
    for (const segment of segments) {
      for (const stretch of stretches) {
        const startMs = Math.max(stretch.startMs, segment.startMs);
        const shared = { startMs, endMs: Math.min(stretch.endMs, segment.endMs) };
        if (shared.endMs <= startMs) continue;
        const word = words.length > 0 ? theirWords.find((word) => isHeard(word, shared)) : shared;
        if (word) return { startMs: Math.max(startMs, word.startMs), endMs: stretch.endMs };
      }
    }
  }
  return null;
}
