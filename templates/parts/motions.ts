import type { CSSProperties } from 'react';
import { easeOut, overshoot, progressSince, type Time } from './timing.ts';

/** `at` gives the CSS from 0, gone, to 1, in place. `growth` is how far past its size the thing has room to swell. */
type Motion = { seconds: number; at: (progress: number, growth: number) => CSSProperties };

const rounded = (value: number): number => Math.round(value * 1000) / 1000;
const fadeIn = (progress: number, speed: number): number => rounded(Math.min(1, progress * speed));
const down = (em: number): string => `0 ${rounded(em)}em`;
/** How far `overshoot` passes 1. */
const OVERSHOOT = 0.25;

// They set `translate` and `scale`, not `transform`, so that they combine with each other and with a template's own.
const MOTIONS = {
  fade: { seconds: 0.2, at: (progress) => ({ opacity: rounded(easeOut(progress)) }) },
  pop: {
    seconds: 0.17,
    at(progress, growth) {
      const past = overshoot(progress) - 1;
      return { scale: `${rounded(1 + past * (past > 0 ? growth / OVERSHOOT : 0.5))}` };
    },
  },
  bounce: {
    seconds: 0.3,
    at(progress) {
      // A fall, then one hop a third as high.
      const height =
        progress < 0.45 ? 1 - (progress / 0.45) ** 2 : 0.35 * Math.sin(((progress - 0.45) / 0.55) * Math.PI);
      const squash = Math.max(0, 1 - Math.abs(progress - 0.45) / 0.15);
      return {
        opacity: fadeIn(progress, 6),
        translate: down(-0.3 * height),
        scale: `1 ${rounded(1 - 0.16 * squash)}`,
        transformOrigin: '50% 80%',
      };
    },
  },
  'slide-up': {
    seconds: 0.22,
    at: (progress) => ({ opacity: fadeIn(progress, 2.5), translate: down(0.45 * (1 - easeOut(progress))) }),
  },
  'slide-down': {
    seconds: 0.22,
    at: (progress) => ({ opacity: fadeIn(progress, 2.5), translate: down(-0.45 * (1 - easeOut(progress))) }),
  },
  rise: {
    seconds: 0.2,
    at(progress) {
      // It is cut off at the foot of its line, as if it came up through a slot.
      const below = 1 - easeOut(progress);
      return { translate: down(below), clipPath: `inset(-0.4em -0.4em ${rounded(below)}em)` };
    },
  },
  'scale-settle': {
    seconds: 0.22,
    at: (progress, growth) => ({
      opacity: fadeIn(progress, 3),
      scale: `${rounded(1 + growth * (1 - progress) ** 2)}`,
    }),
  },
  'blur-settle': {
    seconds: 0.22,
    at: (progress) => ({
      opacity: fadeIn(progress, 3.5),
      filter: `blur(${rounded(0.11 * (1 - progress) ** 1.5)}em)`,
    }),
  },
  wipe: {
    seconds: 0.25,
    at: (progress) => ({ clipPath: `inset(-1em ${rounded(100 * (1 - easeOut(progress)))}% -1em -1em)` }),
  },
} satisfies Record<string, Motion>;

export type MotionName = keyof typeof MOTIONS | 'none';
export const MOTION_NAMES = ['none', ...Object.keys(MOTIONS)] as [MotionName, ...MotionName[]];

/** Small enough that a full line stays inside its box. */
const LINE_GROWTH = 0.04;

/**
 * The CSS of something that arrives on frame `from`. It is empty once the thing has settled.
 *
 * @example
 * <div style={{ ...enter('slide-up', page.from, { frame, fps }), ...enter('blur-settle', page.from, { frame, fps }) }} />
 */
export function enter(
  name: MotionName,
  from: number,
  time: Time,
  growth: number = LINE_GROWTH,
): CSSProperties {
  if (name === 'none') return {};
  // `opacity`, because the fast engine then leaves it out of the sprite, and a child cannot undo it.
  if (time.frame < from) return { opacity: 0 };
  const { seconds, at } = MOTIONS[name];
  const progress = progressSince(from, seconds, time);
  return progress < 1 ? at(progress, growth) : {};
}

/**
 * The CSS of something that is gone on frame `to`: an entrance, backwards. It never starts before frame `earliest`.
 *
 * @example
 * <div style={leave('fade', hook.to, { frame, fps })} />
 */
export function leave(
  name: MotionName,
  to: number,
  { frame, fps }: Time,
  earliest: number = 0,
): CSSProperties {
  if (name === 'none') return {};
  const { seconds, at } = MOTIONS[name];
  const progress = (to - frame) / Math.min(Math.round(seconds * fps), to - earliest + 1);
  return progress < 1 ? at(Math.max(0, progress), LINE_GROWTH) : {};
}
