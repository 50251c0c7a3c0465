import { checkPlatformLength } from '../clip/schema/check-platform.ts';
import { PLATFORMS } from '../clip/schema/platforms.ts';
import type { Bounds } from '../editing/source-bounds.ts';
import { resolveSelectOptions } from '../highlights/select-options.ts';
import type { PlanOptions } from './plan-options.ts';

/** A length that the user asked for must suit the platform. One that they did not ask for gives way to it. */
export function finishedBounds({ platform, min, max }: PlanOptions): Bounds {
  checkPlatformLength(platform, max ?? min ?? 0, max === undefined ? 'options.min' : 'options.max');
  const limit = platform ? PLATFORMS[platform].maxSeconds : Infinity;
  const bounds = resolveSelectOptions({ min, max: Math.min(resolveSelectOptions({ min, max }).max, limit) });
  return { min: bounds.min, max: bounds.max };
}
