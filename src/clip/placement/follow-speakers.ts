import { aimAt, windowSize } from '../geometry/aim-at.ts';
import { areaBox, centreX, faceBox } from '../layouts/geometry.ts';
import { clamp, type Size } from '../geometry/rect.ts';
import type { Keyframe, Speaker } from '../schema/plan-schema.ts';

/** In face heights: the narrowest window that holds a head. */
const MIN_WINDOW = 1.5;

/**
 * Applies a person's corrections to `speakers`. A keyframe whose speaker now has another face of the same shot is
 * turned to that face. Every other keyframe is left exactly as written.
 */
export function followSpeakers(
  keyframes: Keyframe[],
  speakers: Speaker[] | undefined,
  source: Size,
  frame: Size,
): Keyframe[] {
  const faceOf = new Map(speakers?.map(({ id, face }) => [id, face]));
  return keyframes.map((keyframe) => {
    const { speaker, faces: listed = [], area } = keyframe;
    const id = speaker === undefined ? undefined : faceOf.get(speaker);
    const subject = id && listed.find((face) => face.id === id);
    if (!subject || subject === listed[0]) return keyframe;

    const faces = [subject, ...listed.filter((face) => face !== subject)];
    const box = faceBox(subject, source);
    const widest = windowSize({ source, frame, zoom: 1 });
    const zoom = clamp(
      Math.min(widest.width, widest.height) / (MIN_WINDOW * box.height),
      1,
      keyframe.zoom ?? 1,
    );
    const aim = aimAt(faces, { source, frame, zoom, area: areaBox(undefined, source) });
    // An area drawn round the old subject goes with the camera.
    const isLeftOut =
      area &&
      Math.abs(subject.x - centreX(area)) * source.width > (area.width * source.width - box.width) / 2;
    const moved = isLeftOut && { area: { ...area, x: clamp(subject.x - area.width / 2, 0, 1 - area.width) } };
    return { ...keyframe, ...aim, zoom, faces, ...moved };
  });
}
