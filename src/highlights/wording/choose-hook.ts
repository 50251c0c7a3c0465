import type { RatedLine } from '../learned/rate-lines.ts';
import { widthOf } from './find-lines.ts';

/** What can be read in the seconds that a hook is shown. */
export const HOOK_WIDTH = 60;

/**
 * How likely a line must be to be whole, clear and true, and to be kept. The model is wrong twice as often about a line
 * that stops before its sentence does, or that points at something, so more is asked of those.
 */
const LEAST = { usual: { harmless: 0.88, keep: 0.45 }, risky: { harmless: 0.96, keep: 0.7 } };

/** The lines that could be burned into a clip, best first. No hook is better than a bad one, so often there are none. */
export const usableHooks = (lines: RatedLine[]): RatedLine[] =>
  lines.filter(({ text, after, points, harmless, keep }) => {
    const least = after || points ? LEAST.risky : LEAST.usual;
    return widthOf(text) <= HOOK_WIDTH && harmless >= least.harmless && keep >= least.keep;
  });
