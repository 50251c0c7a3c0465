import { isSameFace, type Detection } from '../models/detect-faces.ts';
import type { Mesh } from '../models/fit-mesh.ts';
import type { FaceModels } from '../models/load-face-models.ts';
import { pointOf, type Frame, type Region } from '../models/sample-region.ts';
import { expectedFace, isWalking, nextVelocity, type Motion } from './expected-face.ts';
import { hasMoved, mouthOpening, mouthPatch } from './mouth-patch.ts';
import { searchRegions } from './search-regions.ts';

/** A face in one sample. `tracklet` is an id that stays the same while the face is tracked without a break. */
export type TrackedFace = { tracklet: number; face: Region; mouth: number | null };

type Tracklet = Motion & {
  id: number;
  detectedAt: number;
  /** The last fitted mesh, with the mouth patch and the sample at that time. */
  fit?: { mesh: Mesh; patch: number[]; at: number };
};

/** Only the largest faces are tracked. A crowd would cost time and never be framed. */
const MAX_FACES = 6;
/** The score that a new face needs on redetection. A known face needs only the detector's minimum. */
const MIN_NEW_SCORE = 0.62;
/** As a fraction of the frame's short side. Smaller faces are pictures on a wall or in a timeline. */
const MIN_FACE = 0.028;
/** The mesh can lock on to a hand or a lamp, so the detector must confirm the face this often. */
const CONFIRM_SECONDS = 3;
const GIVE_UP_SECONDS = 2;
const SEARCHES_PER_SECOND = { withFaces: 2, without: 6 };
/** Faces that the mesh has lost are redetected only on every third sample, since that costs twice as much. */
const RETRY_EVERY = 3;
/** While the mouth is still, as a listener's is, the last mesh is reused for up to this many samples. */
const MAX_MESH_AGE = 5;
/** The side of the square that is searched to redetect a face, in face heights. */
const REDETECTION_SIDE = 3.5;
/** In face heights. A detection further than this from the predicted position is another person. */
const MAX_PREDICTION_ERROR = 1.1;

/** The detector's box starts at the brows; the mesh's takes in the forehead. */
const wholeFace = (box: Detection): Region => ({
  ...pointOf(box, 0, -0.06),
  side: box.side * 1.12,
  angle: box.angle,
});

/**
 * Tracks faces from sample to sample with the face mesh, which is cheap. The detector searches the whole frame after
 * a cut and one region at a time after that. It also takes over for profiles, where the mesh fails.
 */
export function createFaceTracker(
  models: FaceModels,
  samplesPerSecond: number,
): (frame: Frame, isNewShot: boolean) => Promise<TrackedFace[]> {
  let tracklets: Tracklet[] = [];
  let [now, trackletCount, searches, searchesDue] = [-1, 0, 0, 0];
  const secondsSince = (sample: number): number => (now - sample) / samplesPerSecond;

  async function redetect(frame: Frame, face: Region): Promise<Detection | undefined> {
    const found = await models.detect(frame, { ...face, side: face.side * REDETECTION_SIDE, angle: 0 });
    return found.find(
      (box) =>
        Math.hypot(box.x - face.x, box.y - face.y) < face.side * MAX_PREDICTION_ERROR &&
        Math.abs(Math.log(box.side / face.side)) < Math.LN2,
    );
  }

  async function search(frame: Frame, region: Region): Promise<void> {
    for (const box of await models.detect(frame, region)) {
      const known = tracklets.find((tracklet) => isSameFace(expectedFace(tracklet, now), box));
      if (known) known.detectedAt = now;
      const floor = tracklets.length < MAX_FACES ? 0 : tracklets.at(-1)!.face.side * 1.3;
      if (known || box.side < floor) continue;
      const close = await redetect(frame, box);
      if (!close || close.score < MIN_NEW_SCORE) continue;
      const face = wholeFace(close);
      if (face.side < MIN_FACE * Math.min(frame.width, frame.height)) continue;
      if (tracklets.some((tracklet) => isSameFace(expectedFace(tracklet, now), face))) continue;
      tracklets.push({ id: trackletCount++, face, seenAt: now, detectedAt: now });
      tracklets = tracklets.sort((a, b) => b.face.side - a.face.side).slice(0, MAX_FACES);
    }
  }

  async function update(frame: Frame, tracklet: Tracklet): Promise<TrackedFace | null> {
    const { fit } = tracklet;
    const expected = expectedFace(tracklet, now);
    const isStill =
      fit &&
      !isWalking(tracklet) &&
      now - fit.at < MAX_MESH_AGE &&
      !hasMoved(fit.patch, mouthPatch(frame, fit.mesh));
    let mesh = isStill ? fit.mesh : await models.fitMesh(frame, expected);
    let box: Detection | undefined;
    const isDoubtful = !mesh || secondsSince(tracklet.detectedAt) > CONFIRM_SECONDS;
    // Redetect at once if the person is walking or may have just started: by the next retry they would be too far.
    const isUrgent =
      !mesh && now - tracklet.seenAt < RETRY_EVERY && (fit || !tracklet.velocity || isWalking(tracklet));
    if (isUrgent || (isDoubtful && now % RETRY_EVERY === tracklet.id % RETRY_EVERY)) {
      box = await redetect(frame, expected);
      if (box) tracklet.detectedAt = now;
      if (box && !mesh) mesh = await models.fitMesh(frame, wholeFace(box));
    }
    if (!isStill) tracklet.fit = mesh ? { mesh, patch: mouthPatch(frame, mesh), at: now } : undefined;
    const face = mesh?.face ?? (box && wholeFace(box));
    if (!face) return null;
    Object.assign(tracklet, { face, seenAt: now, velocity: nextVelocity(tracklet, face, now) });
    return {
      tracklet: tracklet.id,
      face,
      mouth: tracklet.fit ? mouthOpening(tracklet.fit.mesh, tracklet.fit.patch) : null,
    };
  }

  return async (frame, isNewShot) => {
    now++;
    const [whole, ...tiles] = searchRegions(frame);
    if (isNewShot) {
      tracklets = [];
      for (const region of [whole!, ...tiles]) await search(frame, region);
    }
    const isTracking = tracklets.some((tracklet) => secondsSince(tracklet.seenAt) < 0.3);
    searchesDue += SEARCHES_PER_SECOND[isTracking ? 'withFaces' : 'without'] / samplesPerSecond;
    for (; searchesDue >= 1; searchesDue--, searches++) {
      const tile = searches - Math.ceil(searches / 3);
      await search(frame, searches % 3 === 0 ? whole! : tiles[tile % tiles.length]!);
    }

    const tracked: TrackedFace[] = [];
    for (const tracklet of tracklets) {
      const found = await update(frame, tracklet);
      if (found && tracked.some(({ face }) => isSameFace(face, found.face))) tracklet.seenAt = -Infinity;
      else if (found) tracked.push(found);
    }
    tracklets = tracklets.filter(
      ({ seenAt, detectedAt }) =>
        secondsSince(seenAt) < GIVE_UP_SECONDS &&
        secondsSince(detectedAt) < CONFIRM_SECONDS + GIVE_UP_SECONDS,
    );
    return tracked;
  };
}
