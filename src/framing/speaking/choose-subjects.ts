import { bestPath } from '../../numbers/best-path.ts';
import { samplesIn } from '../shot.ts';
import { runsOf } from '../../numbers/statistics.ts';
import { absorbShortRuns, MIN_TURN_SECONDS } from './absorb-short-runs.ts';
import type { ScoredShot, ScoredTrack } from './score-shot.ts';
import type { Cast } from './match-voices.ts';

/** Scores are evidence summed over seconds. Cutting to someone and back costs more than a short "yeah" scores. */
const SWITCH_COST = 1.1;
/**
 * For the face that matches the speaker label. It decides a close call, but cannot keep the camera on a closed mouth
 * while someone else speaks.
 */
const LABEL_BONUS = 1.3;
/** A tie-break in favour of the larger face when all are silent. */
const SIZE_BONUS = 0.05;
const NOBODY = -1.6;
const ABSENT = -4;
/** The camera cuts this long before the first word, as an operator would. */
const LEAD_SECONDS = 0.12;
/** How far before and after the Viterbi path's switch to search for the new speaker's first word. */
const ONSET_SECONDS = { before: 0.2, after: 4 };

/** The face that the camera is on at each sample: the Viterbi path through the scores, with a cost per switch. */
export function chooseSubjects(
  shot: ScoredShot,
  candidates: ScoredTrack[],
  cast: Cast,
): (ScoredTrack | null)[] {
  const states = [...candidates, null];
  const largest = Math.max(...candidates.map(({ seat }) => seat.size));
  const isLabelled = (track: ScoredTrack, at: number): boolean =>
    shot.labels[at] !== undefined && cast.get(shot.labels[at]) === track.person;
  const scoreOf = (track: ScoredTrack | null, at: number): number => {
    if (!track) return NOBODY;
    if (!track.present[at]) return ABSENT;
    const bonus = (isLabelled(track, at) ? LABEL_BONUS : 0) + (SIZE_BONUS * track.seat.size) / largest;
    return track.evidence[at]! + bonus;
  };

  const scores = shot.sounding.map((_, at) =>
    states.map((track) => (scoreOf(track, at) * shot.step) / shot.fps),
  );
  const path = bestPath(scores, () => SWITCH_COST).map((state) => states[state]!);

  // In a pause the path may switch anywhere. Stay with the last speaker until the next begins.
  const runs = runsOf(path);
  runs.forEach(({ value: track, from, to }, index) => {
    const previous = runs[index - 1];
    if (!track || !previous?.value?.present[from]) return;
    const first = Math.max(previous.from + 1, from - samplesIn(shot, ONSET_SECONDS.before));
    const last = Math.min(to, from + samplesIn(shot, ONSET_SECONDS.after));
    const window = Array.from({ length: last - first }, (_, offset) => first + offset);
    const onset =
      window.find(
        (at) => isLabelled(track, at) && !isLabelled(track, at - 1) && at - from < samplesIn(shot, 1),
      ) ?? window.find((at) => at >= from && shot.sounding[at] && track.lips[at]! > 0);
    if (onset === undefined) return;
    const cut = Math.max(first, onset - samplesIn(shot, LEAD_SECONDS));
    path.fill(previous.value, first, cut).fill(track, cut, to);
  });
  return absorbShortRuns(path, samplesIn(shot, MIN_TURN_SECONDS));
}
