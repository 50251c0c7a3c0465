import type { Point } from '../../clip/geometry/rect.ts';
import type { Region } from '../models/sample-region.ts';

export type Motion = {
  face: Region;
  /** The sample in which it was last seen. */
  seenAt: number;
  /** In pixels per sample. Unknown until the face has been seen twice. */
  velocity?: Point;
};

/** In face heights per sample. The mesh keeps up with slower faces, where prediction would only add jitter. */
const WALKING_PACE = 0.08;
/** Motion is extrapolated for at most this many samples. After that the person has probably stopped or turned. */
const MAX_COASTING = 6;

export const isWalking = ({ face, velocity }: Motion): boolean =>
  velocity !== undefined && Math.hypot(velocity.x, velocity.y) > WALKING_PACE * face.side;

/** Predicts where a face is in a sample. Someone walking moves half a face's width between samples. */
export function expectedFace(motion: Motion, sample: number): Region {
  const { face, seenAt, velocity } = motion;
  if (!velocity || !isWalking(motion)) return face;
  const samples = Math.min(sample - seenAt, MAX_COASTING);
  return { ...face, x: face.x + velocity.x * samples, y: face.y + velocity.y * samples };
}

/** The mean of the velocity so far and that of the step to `found`. */
export function nextVelocity(
  { face, seenAt, velocity }: Motion,
  found: Point,
  sample: number,
): Point | undefined {
  if (sample === seenAt) return velocity;
  const step = { x: (found.x - face.x) / (sample - seenAt), y: (found.y - face.y) / (sample - seenAt) };
  return velocity ? { x: (velocity.x + step.x) / 2, y: (velocity.y + step.y) / 2 } : step;
}
