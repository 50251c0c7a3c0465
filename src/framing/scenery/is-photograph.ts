import { areaOf, intersection, toFractions, type Size } from '../../clip/geometry/rect.ts';
import { faceBox } from '../../clip/layouts/geometry.ts';
import { mean, quantile } from '../../numbers/statistics.ts';
import type { FaceTrack, Shot } from '../shot.ts';
import type { Moment } from './scenery.ts';

/** Even a listener blinks or shifts in this share of the moments. */
const MIN_STIRRING = 0.12;
/** In face heights from one sample to the next. The mesh on a photograph hardly varies. */
const MIN_LIP_MOVEMENT = 0.001;
/** A larger change is a transition, which says nothing of the face. As a share of the frame. */
const MAX_CHANGE = 0.3;
const MIN_MOMENTS = 5;

/** Whether a face is a picture on a slide or an avatar, and not someone who is there. */
export function isPhotograph(
  { seat, mouth, present }: FaceTrack,
  shot: Shot,
  moments: Moment[],
  source: Size,
): boolean {
  const face = toFractions(faceBox(seat, source), source);
  const during = moments.filter(({ frame }) => present[Math.floor((frame - shot.firstSampled) / shot.step)]);
  if (during.length < MIN_MOMENTS) return false;
  const stirs = during.map(({ activity }) =>
    Number(activity.some((box) => areaOf(box) < MAX_CHANGE && intersection(box, face))),
  );
  const steps = mouth.flatMap((open, at) =>
    open !== null && typeof mouth[at - 1] === 'number' ? [Math.abs(open - mouth[at - 1]!)] : [],
  );
  return (
    mean(stirs) < 2 * MIN_STIRRING &&
    quantile(steps, 0.75) < MIN_LIP_MOVEMENT &&
    (mean(stirs) < MIN_STIRRING || steps.length > 0)
  );
}
