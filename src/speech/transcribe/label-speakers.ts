import type { TimeRange, Word } from '../../text/word.ts';
import { splitSentences } from '../../transcript/cues/cues-from-words.ts';
import { overlap } from '../sound/ranges.ts';

/** Someone else may take over after a pause this long, even in mid-sentence. */
const PAUSE_MS = 700;
/** A face that speaks for less of a phrase than this only nodded along. */
const LEAST_SHARE = 0.3;

/** Gives each phrase to whoever speaks for most of it. A phrase by nobody on screen stays unlabelled. */
export function labelSpeakers(words: Word[], turns: (TimeRange & { speaker: string })[]): Word[] {
  return splitSentences(words, PAUSE_MS).flatMap((phrase) => {
    const span = { startMs: phrase[0]!.startMs, endMs: phrase.at(-1)!.endMs };
    const spoken = new Map<string, number>();
    for (const turn of turns)
      spoken.set(turn.speaker, (spoken.get(turn.speaker) ?? 0) + Math.max(0, overlap(turn, span)));
    const [speaker, ms = 0] = [...spoken].sort((a, b) => b[1] - a[1])[0] ?? [];
    return ms > (span.endMs - span.startMs) * LEAST_SHARE
      ? phrase.map((word) => ({ ...word, speaker }))
      : phrase;
  });
}
