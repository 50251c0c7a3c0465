import fc from 'fast-check';
import { expect, it } from 'vitest';
import { aspectSchema, frameSize, safeArea, spellAspect, type Aspect } from './aspect.ts';
import { checkPlatformLength } from '../schema/check-platform.ts';
import { PLATFORM_NAMES } from '../schema/platforms.ts';
import { intersection } from './rect.ts';

it.each([
  ['4:5', 1080, 1350],
  [' 9x16 ', 1080, 1920],
  ['1.91:1', 2062, 1080],
  ['720X1280', 720, 1280],
  ['1280:720', 1280, 720],
  ['160×90', 160, 90],
])('reads "%s" as %i×%i', (typed, width, height) => {
  expect(frameSize(aspectSchema.parse(spellAspect(typed)))).toEqual({ width, height });
});

it.each([
  ['721x1280', /Use 72[02]x1280/],
  ['1:5', /at most 4 times/],
  ['9000x9000', /at most 7680/],
  ['0:1', /a ratio such as/],
  ['portrait', /a ratio such as/],
])('refuses "%s"', (typed, fault) => {
  expect(aspectSchema.safeParse(spellAspect(typed)).error?.issues[0].message).toMatch(fault);
});

it("keeps each app's safe area within the usual one, and that within the frame, at any size", () => {
  const side = fc.integer({ min: 150, max: 600 }).map((half) => 2 * half);
  fc.assert(
    fc.property(side, side, fc.constantFrom(...PLATFORM_NAMES), (width, height, platform) => {
      const aspect: Aspect = `${width}x${height}`;
      const [usual, app] = [safeArea(aspect), safeArea(aspect, platform)];
      expect(intersection(usual, { x: 0, y: 0, width, height })).toEqual(usual);
      expect(intersection(app, usual)).toEqual(app);
    }),
    { seed: 1 },
  );
  expect(safeArea('9:16')).toEqual({ x: 120, y: 270, width: 840, height: 1090 });
  expect(safeArea('540x960', 'shorts')).toEqual({ x: 96, y: 144, width: 348, height: 480 });
});

it("refuses a length past the app's limit", () => {
  expect(() => checkPlatformLength('shorts', 180.5, 'The clip')).toThrow(
    /180.5 s, but the limit for YouTube Shorts is 180 s/,
  );
  expect(() => checkPlatformLength('tiktok', 180.5, 'The clip')).not.toThrow();
});
