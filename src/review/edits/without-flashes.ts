import type { ClipProps, Keyframe, Segment } from '../../clip/schema/plan-schema.ts';
import { mapLooks } from './map-looks.ts';

/** A shot shorter than this is seen as a glitch. */
export const SHORTEST_SHOT_MS = 400;

/**
 * The camera turns to a speaker just before their first word, so a new cut beside that word would show a few
 * frames of someone else. This moves such turns onto the cut. Keyframes that a person aimed name no speaker, and stay.
 */
export function withoutFlashes(clip: ClipProps, before: Segment[]): ClipProps {
  const newEdges = (edge: 'startMs' | 'endMs'): number[] => {
    const old = new Set(before.map((segment) => segment[edge]));
    return clip.segments
      .filter((segment) => !segment.source && !old.has(segment[edge]))
      .map((segment) => segment[edge]);
  };
  const [starts, ends] = [newEdges('startMs'), newEdges('endMs')];
  const settle = (keyframe: Keyframe): Keyframe => {
    const { atMs, speaker, transition = 'cut' } = keyframe;
    const edge =
      starts.find((ms) => ms < atMs && atMs - ms < SHORTEST_SHOT_MS) ??
      ends.find((ms) => ms > atMs && ms - atMs < SHORTEST_SHOT_MS);
    return edge === undefined || speaker === undefined || transition !== 'cut'
      ? keyframe
      : { ...keyframe, atMs: edge };
  };
  return mapLooks(clip, ({ crop }) => (crop ? { crop: crop.map(settle) } : {}));
}
