import type { FrameRange } from '../../src/clip/time/timeline.ts';
import type { CaptionWord } from '../../src/transcript/paging/page-captions.ts';

export type Time = { frame: number; fps: number };

/** Whether this is the word of the moment. */
export const isLit = (word: FrameRange, frame: number): boolean => word.from <= frame && frame < word.to;

/** How much of a word has been said, from 0 to 1. */
export const spokenShare = ({ from, spokenTo }: CaptionWord, frame: number): number =>
  Math.min(1, Math.max(0, (frame - from + 1) / (spokenTo - from)));

/** From 0 to 1 over `seconds`. The first frame already shows a step of it, so that nothing appears late. */
export function progressSince(from: number, seconds: number, { frame, fps }: Time): number {
  return Math.min(1, Math.max(0, (frame - from + 1) / Math.max(1, Math.round(seconds * fps))));
}

export const easeOut = (progress: number): number => 1 - (1 - progress) ** 3;

/** Passes 1 on its way and settles back. */
export const overshoot = (progress: number): number => 1 + 4 * (progress - 1) ** 3 + 3 * (progress - 1) ** 2;
