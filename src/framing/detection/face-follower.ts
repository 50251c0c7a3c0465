import { isSameFace, type Detection } from '../models/detect-faces.ts';
import type { Mesh } from '../models/fit-mesh.ts';
import type { FaceModels } from '../models/load-face-models.ts';
import { pointOf, type Frame, type Region } from '../models/sample-region.ts';
import { expectedFace, isWalking, nextVelocity, type Motion } from './expected-face.ts';
import { hasMoved, mouthOpening, mouthPatch } from './mouth-patch.ts';
import { searchRegions } from './search-regions.ts';

/** A face in one sample. Its `trail` stays the same for as long as it is followed without a break. */
export type Followed = { trail: number; face: Region; mouth: number | null };

type Trail = Motion & {
  id: number;
  detectedAt: number;
  /** The last mesh, and how its mouth looked then. */
  fit?: { mesh: Mesh; patch: number[]; at: number };
};

/** The largest faces are followed; a crowd would cost time and never be framed. */
const MAX_FACES = 6;
/** A new face must be found this surely in a close look. One already known needs only the detector's minimum. */
const MIN_NEW_SCORE = 0.62;
/** Of the frame's short side. Smaller faces are pictures on a wall or in a timeline. */
const MIN_FACE = 0.028;
/** The mesh can cling to a hand or a lamp, so the detector must agree this often. */
const CONFIRM_SECONDS = 3;
const GIVE_UP_SECONDS = 2;
const SEARCHES_PER_SECOND = { withFaces: 2, without: 6 };
/** Faces that the mesh has lost are looked for on every third sample, since that costs twice as much. */
const RETRY_EVERY = 3;
/** A listener's mouth is still, and then the last mesh serves for this many samples. */
const MAX_MESH_AGE = 5;
/** In face heights: the side of a close look. */
const CLOSE_LOOK = 3.5;
/** In face heights: a face further than this from where it was expected is someone else's. */
const MAX_SURPRISE = 1.1;

/** The detector's box starts at the brows; the mesh's takes in the forehead. */
const wholeFace = (box: Detection): Region => ({
  ...pointOf(box, 0, -0.06),
  side: box.side * 1.12,
  angle: box.angle,
});

/**
 * Follows faces from sample to sample. The cheap mesh does the following; the detector sweeps the frame after a
 * cut, then keeps searching a region at a time, and stands in for the mesh on profiles.
 */
export function faceFollower(
  models: FaceModels,
  samplesPerSecond: number,
): (frame: Frame, isNewShot: boolean) => Promise<Followed[]> {
  let trails: Trail[] = [];
  let [now, trailCount, searches, searchesDue] = [-1, 0, 0, 0];
  const secondsSince = (sample: number): number => (now - sample) / samplesPerSecond;

  async function lookClosely(frame: Frame, face: Region): Promise<Detection | undefined> {
    const found = await models.detect(frame, { ...face, side: face.side * CLOSE_LOOK, angle: 0 });
    return found.find(
      (box) =>
        Math.hypot(box.x - face.x, box.y - face.y) < face.side * MAX_SURPRISE &&
        Math.abs(Math.log(box.side / face.side)) < Math.LN2,
    );
  }

  async function search(frame: Frame, region: Region): Promise<void> {
    for (const box of await models.detect(frame, region)) {
      const known = trails.find((trail) => isSameFace(expectedFace(trail, now), box));
      if (known) known.detectedAt = now;
      const floor = trails.length < MAX_FACES ? 0 : trails.at(-1)!.face.side * 1.3;
      if (known || box.side < floor) continue;
      const close = await lookClosely(frame, box);
      if (!close || close.score < MIN_NEW_SCORE) continue;
      const face = wholeFace(close);
      if (face.side < MIN_FACE * Math.min(frame.width, frame.height)) continue;
      if (trails.some((trail) => isSameFace(expectedFace(trail, now), face))) continue;
      trails.push({ id: trailCount++, face, seenAt: now, detectedAt: now });
      trails = trails.sort((a, b) => b.face.side - a.face.side).slice(0, MAX_FACES);
    }
  }

  async function follow(frame: Frame, trail: Trail): Promise<Followed | null> {
    const { fit } = trail;
    const expected = expectedFace(trail, now);
    const isStill =
      fit &&
      !isWalking(trail) &&
      now - fit.at < MAX_MESH_AGE &&
      !hasMoved(fit.patch, mouthPatch(frame, fit.mesh));
    let mesh = isStill ? fit.mesh : await models.fitMesh(frame, expected);
    let box: Detection | undefined;
    const isDoubtful = !mesh || secondsSince(trail.detectedAt) > CONFIRM_SECONDS;
    // Someone who walks, or may have just set off, would be out of reach by their next turn.
    const isUrgent =
      !mesh && now - trail.seenAt < RETRY_EVERY && (fit || !trail.velocity || isWalking(trail));
    if (isUrgent || (isDoubtful && now % RETRY_EVERY === trail.id % RETRY_EVERY)) {
      box = await lookClosely(frame, expected);
      if (box) trail.detectedAt = now;
      if (box && !mesh) mesh = await models.fitMesh(frame, wholeFace(box));
    }
    if (!isStill) trail.fit = mesh ? { mesh, patch: mouthPatch(frame, mesh), at: now } : undefined;
    const face = mesh?.face ?? (box && wholeFace(box));
    if (!face) return null;
    Object.assign(trail, { face, seenAt: now, velocity: nextVelocity(trail, face, now) });
    return { trail: trail.id, face, mouth: trail.fit ? mouthOpening(trail.fit.mesh, trail.fit.patch) : null };
  }

  return async (frame, isNewShot) => {
    now++;
    const [whole, ...tiles] = searchRegions(frame);
    if (isNewShot) {
      trails = [];
      for (const region of [whole!, ...tiles]) await search(frame, region);
    }
    const isWatching = trails.some((trail) => secondsSince(trail.seenAt) < 0.3);
    searchesDue += SEARCHES_PER_SECOND[isWatching ? 'withFaces' : 'without'] / samplesPerSecond;
    for (; searchesDue >= 1; searchesDue--, searches++) {
      const tile = searches - Math.ceil(searches / 3);
      await search(frame, searches % 3 === 0 ? whole! : tiles[tile % tiles.length]!);
    }

    const followed: Followed[] = [];
    for (const trail of trails) {
      const found = await follow(frame, trail);
      if (found && followed.some(({ face }) => isSameFace(face, found.face))) trail.seenAt = -Infinity;
      else if (found) followed.push(found);
    }
    trails = trails.filter(
      ({ seenAt, detectedAt }) =>
        secondsSince(seenAt) < GIVE_UP_SECONDS &&
        secondsSince(detectedAt) < CONFIRM_SECONDS + GIVE_UP_SECONDS,
    );
    return followed;
  };
}
