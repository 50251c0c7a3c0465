import { samplesIn, type Place, type Shot, type FaceTrack } from '../shot.ts';
import { maxBy, median, rolling } from '../../numbers/statistics.ts';
import { appearanceDistance, meanAppearance } from './describe-appearance.ts';
import { chooseViews } from './head-views.ts';
import type { Observation, Tracklet } from './track-faces.ts';

type Timing = Pick<Shot, 'fps' | 'step' | 'samples'>;

/** A face seen for less time is a false detection or a passer-by. */
const MIN_SEEN_SECONDS = 0.6;
/** How long a person who is not detected still counts as present. */
const PATIENCE_SECONDS = 2.5;
/** Someone who reappears where they vanished only turned away, unless it took longer than this. */
const TURNED_AWAY_SECONDS = 20;
/** How far a hidden face may have moved at walking pace, in face heights and face heights per second. */
const REACH = { atOnce: 1.2, perSecond: 5, sameSpot: 0.6 };
/** A face whose centre is within this many face heights of the frame's side is entering or leaving. */
const AT_SIDE = 0.6;
const MAX_APPEARANCE_DISTANCE = 0.33;

/** The distance between two faces, in face heights. */
export const placeDistance = (a: Place, b: Place, aspect: number): number =>
  Math.hypot((a.x - b.x) * aspect, a.y - b.y) / Math.max(a.size, b.size);

export const sizeRatio = (a: Place, b: Place): number => Math.max(a.size / b.size, b.size / a.size);

/**
 * Joins one shot's tracklets into face tracks, bridging occlusions, turned heads and missed detections. Samples count
 * from the start of the shot.
 */
export function linkTracks(tracklets: Tracklet[], timing: Timing, aspect: number): FaceTrack[] {
  const joined: Tracklet[] = [];
  for (const tracklet of tracklets.toSorted(
    (a, b) => a.observations[0]!.sample - b.observations[0]!.sample,
  )) {
    const first = tracklet.observations[0]!;
    const distanceFrom = (earlier: Tracklet): number =>
      placeDistance(earlier.observations.at(-1)!, first, aspect);
    const candidates = joined.filter((earlier) => {
      const last = earlier.observations.at(-1)!;
      const seconds = ((first.sample - last.sample) * timing.step) / timing.fps;
      if (seconds <= 0 || sizeRatio(first, last) > 1.7) return false;
      if (distanceFrom(earlier) < REACH.sameSpot && seconds < PATIENCE_SECONDS) return true;
      return (
        distanceFrom(earlier) < REACH.atOnce + REACH.perSecond * seconds &&
        appearanceDistance(meanAppearance(earlier.appearances), meanAppearance(tracklet.appearances)) <
          MAX_APPEARANCE_DISTANCE
      );
    });
    const earlier = maxBy(candidates, (candidate) => -distanceFrom(candidate));
    if (!earlier) joined.push({ ...tracklet });
    else {
      earlier.observations = earlier.observations.concat(tracklet.observations);
      earlier.appearances = earlier.appearances.concat(tracklet.appearances);
      earlier.views = earlier.views.concat(tracklet.views);
    }
  }
  const enough = Math.min(samplesIn(timing, MIN_SEEN_SECONDS), timing.samples / 2);
  return joined
    .filter(({ observations }) => observations.length >= enough)
    .map((tracklet) => toTrack(tracklet, timing, aspect));
}

function toTrack({ observations, appearances, views }: Tracklet, timing: Timing, aspect: number): FaceTrack {
  const patience = samplesIn(timing, PATIENCE_SECONDS);
  const filled: Place[] = [];
  const present: boolean[] = [];
  const mouth: FaceTrack['mouth'] = [];
  for (let sample = 0, upcoming = 0; sample < timing.samples; sample++) {
    if (observations[upcoming] && observations[upcoming]!.sample < sample) upcoming++;
    const [before, after] = [observations[upcoming - 1], observations[upcoming]];
    filled.push(between(before ?? after!, after ?? before!, sample));
    mouth.push(after?.sample === sample ? (after.mouth ?? null) : null);
    if (!before || !after) {
      // Near the shot's ends, someone missing was probably there all along, unless a pan brought them in or took them out.
      const { x, size } = (before ?? after)!;
      const isAtSide = Math.min(x, 1 - x) * aspect < AT_SIDE * size;
      const isNearEnd = (before ? timing.samples - before.sample : after!.sample) <= patience;
      present.push(after?.sample === sample || (isNearEnd && !isAtSide));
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
    seat: medianPlace(observations),
    appearance: meanAppearance(appearances),
    views: chooseViews(views, observations),
  };
}

export function medianPlace(places: Place[]): Place {
  const of = (field: keyof Place): number => median(places.map((place) => place[field]));
  return { x: of('x'), y: of('y'), size: of('size') };
}

function between(a: Observation, b: Observation, sample: number): Place {
  const progress = a === b ? 0 : (sample - a.sample) / (b.sample - a.sample);
  const of = (field: keyof Place): number => a[field] + (b[field] - a[field]) * progress;
  return { x: of('x'), y: of('y'), size: of('size') };
}
