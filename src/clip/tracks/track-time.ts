import type { Track } from './schema.ts';

export type Clock = Pick<Track, 'offsetMs' | 'driftPpm'>;

/** The track's milliseconds in one of the source's. */
export const paceOf = ({ driftPpm = 0 }: Clock): number => 1 + driftPpm / 1e6;

export const toTrackMs = (clock: Clock, sourceMs: number): number =>
  (sourceMs - (clock.offsetMs ?? 0)) * paceOf(clock);

export const toSourceMs = (clock: Clock, trackMs: number): number =>
  trackMs / paceOf(clock) + (clock.offsetMs ?? 0);

/** The track's frame that is nearest to a frame of the source. Below zero, the track has not started. */
export const toTrackFrame = (clock: Clock, sourceFrame: number, fps: number): number =>
  Math.round((toTrackMs(clock, (sourceFrame * 1000) / fps) * fps) / 1000) + 0;

/** A track's clock, counted from another track instead of from the source. */
export const seenFrom = (base: Clock, clock: Clock): Required<Clock> => ({
  offsetMs: toTrackMs(base, clock.offsetMs ?? 0),
  driftPpm: (paceOf(clock) / paceOf(base) - 1) * 1e6,
});
