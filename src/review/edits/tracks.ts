import {
  FACES_NEEDED,
  type ClipProps,
  type Face,
  type Keyframe,
  type Layout,
} from '../../clip/schema/plan-schema.ts';
import type { Track } from '../../clip/tracks/schema.ts';
import { tracksOf } from '../../clip/tracks/tracks-of.ts';
import { maxBy } from '../../numbers/statistics.ts';

/** For a camera that no keyframe shows: about where someone sits at a webcam. */
const USUAL_FACE = { x: 0.5, y: 0.42, size: 0.36 };

/** `cameras` are the ids of the tracks that have a picture, and `keyframes` all that the clip has. */
export type Angles = { cameras: string[]; keyframes: Keyframe[] };

const nearest = (keyframes: Keyframe[], { atMs }: Keyframe): Keyframe | undefined =>
  maxBy(keyframes, (other) => -Math.abs(other.atMs - atMs));

/** The face that a camera has nearest in time to a keyframe. */
function faceIn(id: string, keyframe: Keyframe, { cameras, keyframes }: Angles): Face | undefined {
  const faceOf = ({ track = cameras[0], faces }: Keyframe): Face | undefined =>
    faces?.find((face) => (face.track ?? track) === id);
  const showing = nearest(keyframes.filter(faceOf), keyframe);
  return showing && faceOf(showing);
}

/** The changes that turn a keyframe to one camera, framed as it is at the nearest time. */
export function toCamera(keyframe: Keyframe, id: string, angles: Angles): Partial<Keyframe> {
  const alone = angles.keyframes.filter(
    ({ track = angles.cameras[0], faces = [] }) =>
      track === id && faces.every((face) => (face.track ?? id) === id),
  );
  const face = faceIn(id, keyframe, angles);
  const { x, y, zoom, layout, area, faces } =
    nearest(alone, keyframe) ?? ({ x: face?.x, y: face?.y, faces: face && [face] } as Partial<Keyframe>);
  return { track: id, x, y, zoom, layout, area, faces, speaker: undefined, transition: 'cut' };
}

/** The keyframe with a face from each other camera, as far as a layout of several people has room. */
export function withOtherCameras(keyframe: Keyframe, layout: Layout, angles: Angles): Keyframe {
  if (FACES_NEEDED[layout] < 2 || angles.cameras.length < 2) return keyframe;
  const { track = angles.cameras[0]!, faces = [] } = keyframe;
  const missing = [...new Set([track, ...angles.cameras])].filter(
    (id) => !faces.some((face) => (face.track ?? track) === id),
  );
  const added = missing.map((id) => ({ ...(faceIn(id, keyframe, angles) ?? USUAL_FACE), track: id }));
  return {
    ...keyframe,
    area: undefined,
    faces: [...faces, ...added].slice(0, Math.max(faces.length, layout === 'stacked' ? 2 : 4)),
  };
}

export const updateTrack = (clip: ClipProps, id: string, changes: Partial<Track>): ClipProps => ({
  ...clip,
  tracks: tracksOf(clip).map((track) => (track.id === id ? { ...track, ...changes } : track)),
});
