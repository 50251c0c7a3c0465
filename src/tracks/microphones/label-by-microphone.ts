import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import { maxBy, sum } from '../../numbers/statistics.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import type { Transcript } from '../../transcript/transcript.ts';

/** When each speaker talks, in order of time. */
export type Talk = Map<string, TimeRange[]>;

/** Less than this at the start is a cough or a chair, and does not make someone the first to speak. */
const FIRST_WORDS_MS = 600;
/** Whoever had the last word keeps the next, unless another talks this many times as long during it. */
const FLOOR_HOLDING = 1.5;
/** A word whose times miss all talk is looked for this far to either side. */
const REACH_MS = 500;

/** The indexes of the microphones in the order in which they are first spoken into. */
export function speakingOrder(talk: TimeRange[][]): number[] {
  const first = talk.map(
    (ranges) =>
      (ranges.find(({ startMs, endMs }) => endMs - startMs >= FIRST_WORDS_MS) ?? ranges[0])?.startMs ??
      Number.MAX_VALUE,
  );
  return [...talk.keys()].sort((a, b) => first[a]! - first[b]!);
}

/** How much of a range some sorted ranges cover. */
export function talkedMs(ranges: TimeRange[], { startMs, endMs }: TimeRange): number {
  let total = 0;
  let index = lastAtOrBefore(ranges, endMs, (range) => range.startMs);
  for (let range; (range = ranges[index]) && range.endMs > startMs; index--)
    total += Math.min(endMs, range.endMs) - Math.max(startMs, range.startMs);
  return total;
}

/** Gives each word to the microphone that is spoken into. Where only cues are timed, each goes whole. */
export function labelByMicrophone(transcript: Transcript, talk: Talk): Transcript {
  let last: string | undefined;
  const speakerIn = ({ startMs, endMs }: TimeRange): string | undefined => {
    for (const reach of [0, REACH_MS]) {
      const range = { startMs: startMs - reach, endMs: endMs + reach };
      const claim = (id: string): number =>
        talkedMs(talk.get(id)!, range) * (id === last ? FLOOR_HOLDING : 1);
      const best = maxBy(talk.keys(), claim)!;
      if (claim(best) > 0) return (last = best);
    }
    return last;
  };
  const units = transcript.wordTimed
    ? transcript.words.map((word) => ({ ...word, words: [word] }))
    : transcript.cues;
  const labelled = new Map<Word, Word>();
  for (const unit of units) {
    const speaker = speakerIn(unit);
    for (const word of unit.words) labelled.set(word, { ...word, speaker });
  }
  const relabel = (word: Word): Word => labelled.get(word) ?? { ...word, speaker: speakerIn(word) };
  const cues = transcript.cues.map((cue) => {
    const words = cue.words.map(relabel);
    const isOneVoice = words.every(({ speaker }) => speaker === words[0]!.speaker);
    return { ...cue, words, speaker: isOneVoice ? words[0]?.speaker : undefined };
  });
  return { ...transcript, cues, words: transcript.words.map(relabel) };
}

/** For a transcript that names its own speakers: the name that each microphone's speaker has there. */
export function namesInTranscript(words: Word[], talk: Talk): Map<string, string> {
  const names = new Map<string, string>();
  const labels = new Set(words.flatMap(({ speaker }) => speaker ?? []));
  const pairs = [...labels].flatMap((label) => {
    const own = words.filter(({ speaker }) => speaker === label);
    return [...talk].map(([id, ranges]) => ({
      id,
      label,
      ms: sum(own.map((word) => talkedMs(ranges, word))),
    }));
  });
  for (const { id, label, ms } of pairs.sort((a, b) => b.ms - a.ms))
    if (ms > 0 && !names.has(id) && labels.delete(label)) names.set(id, label);
  return names;
}
