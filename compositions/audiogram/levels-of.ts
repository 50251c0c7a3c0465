import type { Scene } from '../../src/clip/scene.ts';
import { sourceFrameAt, spanAt } from '../../src/clip/time/timeline.ts';

/** Returns the loudness and bands of each frame of a scene. They are empty where nothing is heard. */
export const levelsOf =
  ({ timeline, footage }: Scene) =>
  (frame: number): number[] => {
    const span = spanAt(timeline, frame);
    const isHeard = span.speed > 0 && span.from <= frame && frame < span.to;
    return (isHeard && footage[span.source]!.levels?.[sourceFrameAt(span, frame)]) || [];
  };
