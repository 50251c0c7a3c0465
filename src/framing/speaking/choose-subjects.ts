import { samplesIn } from '../shot.ts';
import { runsOf } from '../statistics.ts';
import { absorbShortRuns, MIN_TURN_SECONDS } from './absorb-short-runs.ts';
import type { HeardShot, HeardTrack } from './heard-shot.ts';
import type { Cast } from './match-voices.ts';

/** Scores are seconds of evidence. Going to someone and back costs more than a "yeah" earns. */
const SWITCH_COST = 1.1;
/** Enough to settle a doubt, and too little to hold the camera on a shut mouth while another speaks. */
const LABEL_BONUS = 1.3;
/** Only to choose among faces that are all silent. */
const SIZE_BONUS = 0.05;
const NOBODY = -1.6;
const ABSENT = -4;
/** An operator arrives just before the first word. */
const LEAD_SECONDS = 0.12;
/** How far before and after the path's own switch the new speaker's first word may lie. */
const ONSET_SECONDS = { before: 0.2, after: 4 };

/** For each sample, whom the camera is on: the best path through the evidence, with a price on each switch. */
export function chooseSubjects(shot: HeardShot, candidates: HeardTrack[], cast: Cast): (HeardTrack | null)[] {
  const states = [...candidates, null];
  const largest = Math.max(...candidates.map(({ seat }) => seat.size));
  const isLabelled = (track: HeardTrack, at: number): boolean =>
    shot.labels[at] !== undefined && cast.get(shot.labels[at]) === track.person;
  const scoreOf = (track: HeardTrack | null, at: number): number => {
    if (!track) return NOBODY;
    if (!track.present[at]) return ABSENT;
    const bonus = (isLabelled(track, at) ? LABEL_BONUS : 0) + (SIZE_BONUS * track.seat.size) / largest;
    return track.evidence[at]! + bonus;
  };

  let totals = states.map(() => 0);
  const cameFrom = shot.sounding.map((_, at) => {
    const best = totals.indexOf(Math.max(...totals));
    const switching = totals[best]! - SWITCH_COST;
    const before = totals.map((total, state) => (total >= switching ? state : best));
    totals = totals.map(
      (total, state) => Math.max(total, switching) + (scoreOf(states[state]!, at) * shot.step) / shot.fps,
    );
    return before;
  });
  const path = new Array<HeardTrack | null>(shot.samples);
  for (let at = shot.samples - 1, state = totals.indexOf(Math.max(...totals)); at >= 0; at--) {
    path[at] = states[state]!;
    state = cameFrom[at]![state]!;
  }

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
