import { samplesIn, type SampleRange } from '../shot.ts';
import { mean, rolling, runsOf } from '../../numbers/statistics.ts';
import type { ScoredShot, ScoredTrack } from './score-shot.ts';

/** A stretch in which several people talk at once, or in turns too quick to cut between. */
export type Crosstalk = SampleRange & { tracks: ScoredTrack[] };

/** Pauses up to this long, as within a sentence, still count as talking. */
export const PAUSE_SECONDS = 0.6;
/** Less talk than this is a "yeah" or a laugh. */
const MIN_TALK_SECONDS = 1;
/** Someone is part of the exchange for this long before and after they talk. */
const LINGER_SECONDS = 0.6;
/** Longer than the overlap that `LINGER_SECONDS` creates at an ordinary change of speaker. */
export const MIN_CROSSTALK_SECONDS = 2.8;
/**
 * In real crosstalk neither mouth correlates well with the mixed audio. If one clearly does, the other person is
 * chewing or muted.
 */
const CLEAR_SYNC = { leader: 0.3, lead: 0.25 };

/** Whether a face is talking at each sample. */
export function talkingSamples(shot: ScoredShot, track: ScoredTrack): boolean[] {
  const moving = track.lips.map((lips, at) => lips > 0.3 && shot.sounding[at]!);
  return dropShort(fillGaps(moving, samplesIn(shot, PAUSE_SECONDS)), samplesIn(shot, MIN_TALK_SECONDS));
}

export function findCrosstalk(shot: ScoredShot): Crosstalk[] {
  const talkers = shot.tracks.map((track) => {
    const talking = talkingSamples(shot, track);
    const involved = rolling(talking.map(Number), samplesIn(shot, LINGER_SECONDS)).map((share) => share > 0);
    return { track, talking, involved };
  });
  const least = samplesIn(shot, MIN_CROSSTALK_SECONDS);
  const several = shot.sounding.map((_, at) => talkers.filter(({ involved }) => involved[at]).length > 1);
  return runsOf(fillGaps(dropShort(several, least), least)).flatMap(({ value, from, to }) => {
    if (!value) return [];
    const active = talkers
      .map(({ track, talking }) => track.sync.slice(from, to).filter((_, at) => talking[from + at]))
      .map((syncs, index) => ({ track: talkers[index]!.track, samples: syncs.length, sync: mean(syncs) }))
      .filter(({ samples }) => samples >= samplesIn(shot, MIN_TALK_SECONDS));
    const best = Math.max(...active.map(({ sync }) => sync));
    const tracks = active
      .filter(({ sync }) => best < CLEAR_SYNC.leader || best - sync < CLEAR_SYNC.lead)
      .sort((a, b) => b.samples - a.samples)
      .map(({ track }) => track);
    return tracks.length > 1 ? [{ from, to, tracks }] : [];
  });
}

export function fillGaps(mask: boolean[], shorterThan: number): boolean[] {
  const filled = [...mask];
  for (const { value, from, to } of runsOf(mask).slice(1, -1)) {
    if (!value && to - from < shorterThan) filled.fill(true, from, to);
  }
  return filled;
}

function dropShort(mask: boolean[], shorterThan: number): boolean[] {
  const kept = [...mask];
  for (const { from, to } of runsOf(mask)) if (to - from < shorterThan) kept.fill(false, from, to);
  return kept;
}
