import type { Aspect } from '../clip/geometry/aspect.ts';
import { clipForAspect } from '../clip/schema/clip-for-aspect.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';

const NOTES = new Set([
  'id',
  'score',
  'reason',
  'doubts',
  'otherHooks',
  'description',
  'hashtags',
  'posts',
  'transcript',
  'aspects',
]);

/** The clip without the notes that leave its picture and sound alone. */
export const drawnFields = (clip: ClipProps, aspect: Aspect): unknown => [
  aspect,
  Object.entries(clipForAspect(clip, aspect)).filter(([field]) => !NOTES.has(field)),
];
