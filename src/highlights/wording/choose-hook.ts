import type { RatedLine } from '../learned/rate-lines.ts';
import { widthOf } from './find-lines.ts';

/** What can be read in the seconds that a hook is shown. */
export const HOOK_WIDTH = 60;

/** A line must be this likely to be whole, clear and true, and this likely to be kept. Set on training shows. */
const LEAST = { harmless: 0.92, keep: 0.5 };

/** The lines that could be burned into a clip, best first. No hook is better than a bad one, so often there are none. */
export const usableHooks = (lines: RatedLine[]): RatedLine[] =>
  lines.filter(
    ({ text, harmless, keep }) =>
      widthOf(text) <= HOOK_WIDTH && harmless >= LEAST.harmless && keep >= LEAST.keep,
  );
