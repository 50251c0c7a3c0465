import type { TimeRange, Word } from '../../text/word.ts';
import type { Levels } from '../../media/decode/read-levels.ts';
import { findQuiet } from './find-quiet.ts';

export type SpeechAnalysis = {
  levels: Levels;
  /** The words of the range in order, if there is a transcript. */
  words?: Word[];
  /** Whether their times were measured. */
  exact: boolean;
  dropped: ReadonlySet<Word>;
};

/** A pause up to this long is part of speaking. */
const NATURAL_PAUSE_MS = 600;
/** What stays of a longer one: time for a word to die away, and for the breath before the next. */
const AFTER_WORD_MS = 180;
const BEFORE_WORD_MS = 140;
/** A filler is heard for longer than a recogniser says. */
const FILLER_SPILL_MS = 40;
/** A gap beside a filler that is no longer than this goes with it, quiet or not. */
const FILLER_GAP_MS = 250;
const TAKE_GAP_MS = 1500;
/** Saving less is not worth a jump in the picture, and a shorter shot between two jumps is a flicker. */
const SHORTEST_CUT_MS = 120;
const SHORTEST_SHOT_MS = 300;

/** The stretches of a range to leave out, in order. `levels` starts where the range does. */
export function findCuts(range: TimeRange, { levels, words, exact, dropped }: SpeechAnalysis): TimeRange[] {
  const quiet = findQuiet(levels, words, exact);
  const toMs = (step: number): number => Math.min(range.endMs, range.startMs + step * levels.stepMs);
  const pauses: Gap[] = [];
  quiet.forEach((isQuiet, at) => {
    if (isQuiet && quiet[at - 1]) pauses.at(-1)!.endMs = toMs(at + 1);
    else if (isQuiet) pauses.push({ startMs: toMs(at), endMs: toMs(at + 1) });
  });

  const cuts: TimeRange[] = [];
  for (const { startMs, endMs, said } of joined([...pauses, ...droppedGaps(words ?? [], dropped)])) {
    if (!said && endMs - startMs <= NATURAL_PAUSE_MS) continue;
    const within = (ms: number): number => Math.round(Math.min(endMs, Math.max(startMs, ms)));
    const from = within(Math.min(startMs + AFTER_WORD_MS, (said?.startMs ?? Infinity) - FILLER_SPILL_MS));
    const to = within(Math.max(endMs - BEFORE_WORD_MS, (said?.endMs ?? -Infinity) + FILLER_SPILL_MS));
    // At either end of the range, no scrap of silence is left as a shot of its own.
    const cut = {
      startMs: startMs <= range.startMs ? range.startMs : from,
      endMs: endMs >= range.endMs ? range.endMs : to,
    };
    const lengthMs = ({ startMs, endMs }: TimeRange): number => endMs - startMs;
    const shots = [cut.startMs - (cuts.at(-1)?.endMs ?? range.startMs), range.endMs - cut.endMs];
    const flickers = shots.some((ms) => ms > 0 && ms < SHORTEST_SHOT_MS);
    const isWorthIt = lengthMs(cut) >= SHORTEST_CUT_MS && lengthMs(cut) < lengthMs(range);
    if (isWorthIt && !(said && flickers && lengthMs(cut) <= NATURAL_PAUSE_MS)) cuts.push(cut);
  }
  return cuts;
}

/** Time without a word worth keeping. `said` runs from its first dropped word to its last. */
type Gap = TimeRange & { said?: TimeRange };

function droppedGaps(words: Word[], dropped: ReadonlySet<Word>): Gap[] {
  return words.flatMap((word, at) => {
    if (!dropped.has(word)) return [];
    const [beforeMs, afterMs] = [words[at - 1]?.endMs ?? -Infinity, words[at + 1]?.startMs ?? Infinity];
    // Whatever lies between two dropped words, such as a cough in an abandoned take, goes with them.
    const reachMs = dropped.has(words[at - 1]!) ? TAKE_GAP_MS : FILLER_GAP_MS;
    const startMs = Math.max(beforeMs, word.startMs - reachMs);
    const endMs = Math.min(afterMs, word.endMs + FILLER_GAP_MS);
    // Someone else may be talking over it.
    return startMs <= word.startMs + FILLER_SPILL_MS && endMs > startMs ? { startMs, endMs, said: word } : [];
  });
}

function joined(gaps: Gap[]): Gap[] {
  const all: Gap[] = [];
  for (const gap of gaps.toSorted((a, b) => a.startMs - b.startMs)) {
    const last = all.at(-1);
    if (!last || gap.startMs > last.endMs) all.push({ ...gap });
    else {
      last.endMs = Math.max(last.endMs, gap.endMs);
      if (gap.said) last.said = { startMs: (last.said ?? gap.said).startMs, endMs: gap.said.endMs };
    }
  }
  return all;
}
