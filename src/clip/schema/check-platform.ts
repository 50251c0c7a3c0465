import { InputError } from '../../errors.ts';
import { PLATFORMS, type Platform } from './platforms.ts';

/** Refuses a length that the app would not take. `what` names the thing that is that long. */
export function checkPlatformLength(platform: Platform | undefined, seconds: number, what: string): void {
  if (!platform || seconds <= PLATFORMS[platform].maxSeconds) return;
  const { title, maxSeconds } = PLATFORMS[platform];
  throw new InputError(
    `${what} is ${Number(seconds.toFixed(2))} s, but the limit for ${title} is ${maxSeconds} s.\nShorten it, or leave out the platform.`,
  );
}
