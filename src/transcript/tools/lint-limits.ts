import { InputError } from '../../errors.ts';
import { exactFps } from '../clock.ts';
import { splitWords } from '../cues/split-words.ts';
import { textWidth } from '../cues/wrap-lines.ts';
import { isSpoken } from '../reading/blank-unspoken.ts';

export type LintOptions = {
  /** `netflix` by default. */
  rules?: 'netflix' | 'bbc';
  /** The video's frame rate, for the gap of two frames. 24 by default. */
  fps?: number;
};

export type Limits = {
  maxLineLength: number;
  maxLines: number;
  minDurationMs: number;
  maxDurationMs: number;
  gapMs: number;
  /** How fast viewers read: `count` things in `perMs`, as `measure` counts them. */
  speed: { count: number; perMs: number; unit: string; measure: (text: string) => number };
};

const characters = (text: string): number => textWidth(text.replaceAll('\n', ''));
const words = (text: string): number =>
  splitWords(text).filter(({ from, to }) => isSpoken(text.slice(from, to))).length;

export function limitsOf({ rules = 'netflix', fps = 24 }: LintOptions): Limits {
  if (!(fps >= 1 && fps <= 1000)) throw new InputError(`fps is ${fps}.\nGive a number from 1 to 1000.`);
  if (rules === 'netflix') {
    const speed = { count: 20, perMs: 1000, unit: 'characters a second', measure: characters };
    return {
      maxLineLength: 42,
      maxLines: 2,
      minDurationMs: 5000 / 6,
      maxDurationMs: 7000,
      gapMs: 2000 / exactFps(fps),
      speed,
    };
  }
  if (rules === 'bbc') {
    const speed = { count: 180, perMs: 60_000, unit: 'words a minute', measure: words };
    return { maxLineLength: 37, maxLines: 2, minDurationMs: 0, maxDurationMs: Infinity, gapMs: 0, speed };
  }
  throw new InputError(`"${String(rules)}" is not a set of rules.\nUse netflix or bbc.`);
}

export const readingMs = (text: string, { speed }: Limits): number =>
  (speed.measure(text) * speed.perMs) / speed.count;
