import { nearestStandard, type Aspect } from '../geometry/aspect.ts';
import type { ClipProps } from './plan-schema.ts';

/** Shapes within this ratio of one another differ only by rounding. */
const SAME_SHAPE = 0.01;

/**
 * The clip with an aspect's own fields in place. Another size of a standard shape takes all of that shape's, and
 * any other shape takes the camera of the nearest one.
 */
export function clipForAspect(clip: ClipProps, aspect: Aspect): ClipProps {
  const nearest = nearestStandard(aspect);
  const fields = clip.aspects?.[nearest.aspect];
  const borrowed = nearest.difference < SAME_SHAPE ? fields : fields?.crop && { crop: fields.crop };
  return { ...clip, ...borrowed, ...clip.aspects?.[aspect] };
}
