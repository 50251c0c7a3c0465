import { samplesIn, type Place, type Shot, type Track } from '../shot.ts';
import { maxBy, median, rolling } from '../statistics.ts';
import { lookDistance, meanLook } from './describe-look.ts';
import type { Sighting, Trail } from './track-faces.ts';

type Timing = Pick<Shot, 'fps' | 'step' | 'samples'>;

/** Anything seen for less is a false alarm or a passer-by. */
const MIN_SEEN_SECONDS = 0.6;
/** How long someone who is out of sight is still taken to be there. */
const PATIENCE_SECONDS = 2.5;
/** Someone who reappears where they vanished only turned away, unless it took longer than this. */
const TURNED_AWAY_SECONDS = 20;
/** In face heights, and face heights a second: how far a hidden face may have gone at a walk. */
const REACH = { atOnce: 1.2, perSecond: 5, sameSpot: 0.6 };
const MAX_LOOK_DISTANCE = 0.33;

/** In face heights. */
export const placeDistance = (a: Place, b: Place, aspect: number): number =>
  Math.hypot((a.x - b.x) * aspect, a.y - b.y) / Math.max(a.size, b.size);

export const sizeRatio = (a: Place, b: Place): number => Math.max(a.size / b.size, b.size / a.size);

/** Joins the trails of one shot, whose samples count from its start, across a hand, a turned head or a miss. */
export function linkTracks(trails: Trail[], timing: Timing, aspect: number): Track[] {
  const joined: Trail[] = [];
  for (const trail of trails.toSorted((a, b) => a.sightings[0]!.sample - b.sightings[0]!.sample)) {
    const first = trail.sightings[0]!;
    const distanceFrom = (earlier: Trail): number => placeDistance(earlier.sightings.at(-1)!, first, aspect);
    const candidates = joined.filter((earlier) => {
      const last = earlier.sightings.at(-1)!;
      const seconds = ((first.sample - last.sample) * timing.step) / timing.fps;
      if (seconds <= 0 || sizeRatio(first, last) > 1.7) return false;
      if (distanceFrom(earlier) < REACH.sameSpot && seconds < PATIENCE_SECONDS) return true;
      return (
        distanceFrom(earlier) < REACH.atOnce + REACH.perSecond * seconds &&
        lookDistance(meanLook(earlier.looks), meanLook(trail.looks)) < MAX_LOOK_DISTANCE
      );
    });
    const earlier = maxBy(candidates, (candidate) => -distanceFrom(candidate));
    if (!earlier) joined.push({ ...trail });
    else {
      earlier.sightings = earlier.sightings.concat(trail.sightings);
      earlier.looks = earlier.looks.concat(trail.looks);
    }
  }
  const enough = Math.min(samplesIn(timing, MIN_SEEN_SECONDS), timing.samples / 2);
  return joined
    .filter(({ sightings }) => sightings.length >= enough)
    .map((trail) => toTrack(trail, timing, aspect));
}

function toTrack({ sightings, looks }: Trail, timing: Timing, aspect: number): Track {
  const patience = samplesIn(timing, PATIENCE_SECONDS);
  const filled: Place[] = [];
  const present: boolean[] = [];
  const mouth: Track['mouth'] = [];
  for (let sample = 0, upcoming = 0; sample < timing.samples; sample++) {
    if (sightings[upcoming] && sightings[upcoming]!.sample < sample) upcoming++;
    const [before, after] = [sightings[upcoming - 1], sightings[upcoming]];
    filled.push(between(before ?? after!, after ?? before!, sample));
    mouth.push(after?.sample === sample ? (after.mouth ?? null) : null);
    if (!before || !after) {
      // Near the shot's ends, someone missing was probably there all along.
      present.push(
        after?.sample === sample || (before ? timing.samples - before.sample : after!.sample) <= patience,
      );
      continue;
    }
    const stayed = placeDistance(before, after, aspect) < REACH.atOnce;
    const allowed = stayed ? samplesIn(timing, TURNED_AWAY_SECONDS) : 2 * patience;
    present.push(after.sample === sample || after.sample - before.sample <= allowed);
  }

  const steady = (field: keyof Place): number[] =>
    rolling(
      filled.map((place) => place[field]),
      2,
      median,
    );
  const [xs, ys, sizes] = [steady('x'), steady('y'), steady('size')];
  return {
    person: '',
    places: xs.map((x, sample) => ({ x, y: ys[sample]!, size: sizes[sample]! })),
    present,
    mouth,
    seat: medianPlace(sightings),
    look: meanLook(looks),
  };
}

export function medianPlace(places: Place[]): Place {
  const of = (field: keyof Place): number => median(places.map((place) => place[field]));
  return { x: of('x'), y: of('y'), size: of('size') };
}

function between(a: Sighting, b: Sighting, sample: number): Place {
  const progress = a === b ? 0 : (sample - a.sample) / (b.sample - a.sample);
  const of = (field: keyof Place): number => a[field] + (b[field] - a[field]) * progress;
  return { x: of('x'), y: of('y'), size: of('size') };
}
