import { checkPlatformLength } from '../clip/schema/check-platform.ts';
import { PLATFORMS } from '../clip/schema/platforms.ts';
import type { Bounds } from '../editing/source-bounds.ts';
import { clipLengths, type SelectSettings } from '../options/groups/select.ts';

/** A length that the user asked for must suit the platform. One that they did not ask for gives way to it. */
export function finishedBounds({ platform, min, max }: SelectSettings): Bounds {
  checkPlatformLength(platform, max ?? min ?? 0, max === undefined ? 'options.min' : 'options.max');
  const limit = platform ? PLATFORMS[platform].maxSeconds : Infinity;
  return clipLengths({ min, max: Math.min(clipLengths({ min, max }).max, limit) });
}
