import {
  inflate,
  intersection,
  overlapShare,
  toFractions,
  union,
  type Rect,
  type Size,
} from '../../../clip/geometry/rect.ts';
import { toArea, WHOLE_FRAME } from '../../../clip/layouts/geometry.ts';
import type { Face } from '../../../clip/schema/plan-schema.ts';
import { round } from '../../../numbers/statistics.ts';
import { placeDistance } from '../../detection/link-tracks.ts';
import { bodyOf } from '../../picture/body-of.ts';
import type { FaceTrack } from '../../shot.ts';
import type { Turn } from '../../speaking/find-turns.ts';

/** Whoever is shown with a screen. Rectangles are in fractions. */
export type Presenter = {
  face: Face;
  /** What they cover: their box, or else their head and torso. */
  body: Rect[];
  /** Where their gestures may reach. */
  reach: Rect;
  isBoxed: boolean;
};

/** In face heights round the head and torso of someone who has no box. */
const GESTURES = { x: 0.35, y: 0.6 };

/** The face to show with a turn's screen. Someone who is silent in it still presents if they speak from there in another. */
export function presenterOf(turn: Turn, turns: Turn[], source: Size): FaceTrack | undefined {
  const aspect = source.width / source.height;
  const isOverScreen = ({ shot }: Turn): boolean => shot.scenery?.screen !== undefined;
  return (
    turn.subject ??
    turn.shot.tracks.find(({ seat }) =>
      turns.some(
        (other) =>
          other.subject && isOverScreen(other) && placeDistance(other.subject.seat, seat, aspect) < 1,
      ),
    )
  );
}

export function describePresenter({ person, seat, tile }: FaceTrack, area: Rect, source: Size): Presenter {
  const face = { id: person, x: round(seat.x, 3), y: round(seat.y, 3), size: round(seat.size, 3) };
  if (tile) {
    const box = intersection(inflate(tile, 0.012), WHOLE_FRAME)!;
    return { face: { ...face, tile: toArea(tile) }, body: [box], reach: box, isBoxed: true };
  }
  const size = seat.size * source.height;
  const parts = bodyOf({ x: seat.x * source.width, y: seat.y * source.height }, size);
  const inFrame = (rect: Rect): Rect[] => [intersection(toFractions(rect, source), area) ?? []].flat();
  const [reach = area] = inFrame(inflate(parts.reduce(union), GESTURES.x * size, GESTURES.y * size));
  return { face: { ...face, tile: toArea(reach) }, body: parts.flatMap(inFrame), reach, isBoxed: false };
}

/** Whether something that was found on the screen is a piece of the presenter. */
export const isPartOf = (box: Rect, presenter?: Presenter): boolean =>
  presenter !== undefined && overlapShare(box, presenter.reach) > 0.75;
