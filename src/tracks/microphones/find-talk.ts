import type { Track } from '../../clip/tracks/schema.ts';
import { quantileOfSorted, runsOf } from '../../numbers/statistics.ts';
import type { TimeRange } from '../../text/word.ts';
import { compareLevels, QUIETEST_SPEECH_DB } from './compare-levels.ts';
import { STEP_MS } from './microphone.ts';

/** A microphone must be this much louder than the bleed that it usually gets. */
const ABOVE_BLEED_DB = 5;
/** What a microphone with no measured bleed is taken to get. */
const NO_BLEED_DB = -40;
/** Pauses between the words of a phrase. */
const PAUSE_MS = 300;

/** The level that a track's loud moments reach, for want of a measure of its speaker. */
export const loudLevel = (levels: Float32Array): number => quantileOfSorted(levels.toSorted(), 0.95);

/** When each microphone's own speaker talks. The levels are in steps from `startMs`. */
export function findTalk(
  tracks: Pick<Track, 'levelDb' | 'bleedDb'>[],
  levels: Float32Array[],
  startMs: number,
): TimeRange[][] {
  const usualDb = tracks.map(({ levelDb }, index) => levelDb ?? loudLevel(levels[index]!));
  return compareLevels(levels, usualDb).map(({ own, others }, index) => {
    const { bleedDb = NO_BLEED_DB } = tracks[index]!;
    const talking = Array.from(
      own,
      (level, step) => level > Math.max(QUIETEST_SPEECH_DB, others[step]! + bleedDb + ABOVE_BLEED_DB),
    );
    const talk: TimeRange[] = [];
    for (const { from, to } of runsOf(talking).filter(({ value }) => value)) {
      const run = { startMs: startMs + from * STEP_MS, endMs: startMs + to * STEP_MS };
      const last = talk.at(-1);
      if (last && run.startMs - last.endMs <= PAUSE_MS) last.endMs = run.endMs;
      else talk.push(run);
    }
    return talk;
  });
}
