import type { ClipProps, Keyframe } from '../../clip/schema/plan-schema.ts';
import { mapLooks } from './map-looks.ts';
import { ownSegments } from './script.ts';

/** Two sightings at one time are of one face if they are this near, as a share of the frame. */
const SAME_PLACE = 0.08;
/** A segment's first keyframe is on its first frame, which may begin before the segment does. */
const FRAME_SLACK_MS = 100;

export const inForceAt = (track: Keyframe[], ms: number): Keyframe | undefined =>
  track.findLast(({ atMs }) => atMs <= ms) ?? track[0];

/** Each run of framing numbers faces afresh. This gives those of `framed` the ids that they have in `clip`. */
export function matchFaces(framed: ClipProps, clip: ClipProps): ClipProps {
  const ids = new Map<string | undefined, string | undefined>([[undefined, undefined]]);
  const taken = new Set(clip.crop?.flatMap(({ faces = [] }) => faces.map(({ id }) => id)));
  for (const { atMs, faces = [], track } of clip.crop ?? []) {
    const then = inForceAt(framed.crop ?? [], atMs + 1);
    if (!ownSegments(framed).some(({ startMs, endMs }) => startMs - FRAME_SLACK_MS <= atMs && atMs < endMs))
      continue;
    for (const face of then?.faces ?? []) {
      const same = faces.find(
        (old) =>
          (old.track ?? track) === (face.track ?? then!.track) &&
          Math.hypot(old.x - face.x, old.y - face.y) < SAME_PLACE,
      );
      if (same?.id && !ids.has(face.id)) ids.set(face.id, same.id);
    }
  }
  const renamed = (id?: string): string | undefined => {
    if (!ids.has(id)) {
      let free = id!;
      for (let number = 2; taken.has(free); number++) free = `${id}-${number}`;
      ids.set(id, free);
      taken.add(free);
    }
    return ids.get(id);
  };
  const rename = (key: Keyframe): Keyframe =>
    key.faces ? { ...key, faces: key.faces.map((face) => ({ ...face, id: renamed(face.id) })) } : key;
  return {
    ...mapLooks(framed, ({ crop }) => (crop ? { crop: crop.map(rename) } : {})),
    speakers: framed.speakers?.map((speaker) => ({ ...speaker, face: renamed(speaker.face) })),
  };
}
