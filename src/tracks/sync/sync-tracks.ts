import { setImmediate } from 'node:timers/promises';
import { MAX_DRIFT_PPM } from '../../clip/tracks/schema.ts';
import { paceOf, toSourceMs, type Clock } from '../../clip/tracks/track-time.ts';
import { clamp } from '../../clip/geometry/rect.ts';
import type { Levels } from '../../media/decode/read-levels.ts';
import { round } from '../../numbers/statistics.ts';
import { findMatches, type Match } from './find-matches.ts';
import { fitClock } from './fit-clock.ts';

/** `levels` is of the whole file, if it has sound. `offsetMs` was given by hand. */
export type Unsynced = { levels?: Levels; offsetMs?: number };

/** `isAssumed` marks a track that shares no sound with those before it, and so starts with the first. */
export type Synced = Required<Clock> & { isAssumed?: boolean };

/** Places each track against the first, directly or through another track that has some of the same sound. */
export async function syncTracks(tracks: Unsynced[], signal?: AbortSignal): Promise<Synced[]> {
  const clocks = new Map<Unsynced, Synced>();
  tracks.forEach((track, index) => {
    if (index === 0 || track.offsetMs !== undefined)
      clocks.set(track, { offsetMs: track.offsetMs ?? 0, driftPpm: 0 });
  });
  const waiting = (): Unsynced[] => tracks.filter((track) => !clocks.has(track));
  const references = [...clocks.keys()];

  while (waiting().length > 0) {
    const reference = references.shift();
    if (!reference) {
      const [next] = waiting() as [Unsynced];
      clocks.set(next, { offsetMs: 0, driftPpm: 0, isAssumed: true });
      references.push(next);
      continue;
    }
    const base = clocks.get(reference)!;
    for (const track of waiting()) {
      const found =
        reference.levels && track.levels && (await findClock(reference.levels, track.levels, signal));
      if (!found) continue;
      clocks.set(track, {
        offsetMs: round(toSourceMs(base, found.offsetMs), 1),
        driftPpm: clamp(round((paceOf(base) * paceOf(found) - 1) * 1e6, 1), -MAX_DRIFT_PPM, MAX_DRIFT_PPM),
      });
      references.push(track);
    }
  }
  return tracks.map((track) => clocks.get(track)!);
}

async function findClock(
  reference: Levels,
  track: Levels,
  signal?: AbortSignal,
): Promise<Required<Clock> | null> {
  const matches: Match[] = [];
  for (const found of findMatches(reference, track)) {
    matches.push(...found);
    await setImmediate();
    signal?.throwIfAborted();
  }
  return fitClock(matches);
}
