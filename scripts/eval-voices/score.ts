import type { Word } from '../../src/text/word.ts';
import type { Turn } from './case.ts';

export type Score = {
  speakers: number;
  found: number;
  /** Words whose middle is in a true turn. Where two talk, either is right. */
  words: number;
  right: number;
  /** Words during which two talk, words marked so, and words that are both. */
  overlap: { true: number; marked: number; both: number };
};

/** Pairs labels with true speakers one to one, the commonest pair first, so that a label too many is wrong. */
export function score(words: Word[], turns: Turn[]): Score {
  const judged = words.flatMap((word) => {
    const middle = (word.startMs + word.endMs) / 2;
    const truth = turns.filter(({ startMs, endMs }) => startMs <= middle && middle <= endMs);
    return truth.length > 0
      ? { word, label: word.speaker ?? '', truth: truth.map(({ speaker }) => speaker) }
      : [];
  });
  const labels = new Set(judged.map(({ label }) => label));
  const speakers = new Set(turns.map(({ speaker }) => speaker));
  const pairs = [...labels].flatMap((label) =>
    [...speakers].map((speaker) => ({
      label,
      speaker,
      words: judged.filter((one) => one.label === label && one.truth.includes(speaker)).length,
    })),
  );
  const chosen: typeof pairs = [];
  for (const pair of pairs.sort((a, b) => b.words - a.words))
    if (!chosen.some(({ label, speaker }) => label === pair.label || speaker === pair.speaker))
      chosen.push(pair);
  const together = judged.filter(({ truth }) => new Set(truth).size > 1);
  return {
    speakers: speakers.size,
    found: labels.size,
    words: judged.length,
    right: chosen.reduce((total, pair) => total + pair.words, 0),
    overlap: {
      true: together.length,
      marked: judged.filter(({ word }) => word.overlap).length,
      both: together.filter(({ word }) => word.overlap).length,
    },
  };
}
