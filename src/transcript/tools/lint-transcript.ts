import { textWidth } from '../cues/wrap-lines.ts';
import type { Cue, Transcript } from '../transcript.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import { limitsOf, readingMs, type Limits, type LintOptions } from './lint-limits.ts';

export type LintProblem = {
  /** Counted from 1, in time order. */
  cue: number;
  startMs: number;
  rule: 'line-length' | 'line-count' | 'reading-speed' | 'too-short' | 'too-long' | 'gap' | 'overlap';
  message: string;
};

/**
 * Checks subtitles against Netflix's or the BBC's limits.
 *
 * @example
 * for (const { cue, message } of lintTranscript(transcript, { rules: 'bbc' })) console.log(cue, message);
 */
export function lintTranscript(transcript: Transcript, options: LintOptions = {}): LintProblem[] {
  const limits = limitsOf(options);
  const cues = labelSpeakers(transcript.cues, {});
  const following = new Map(
    screenAreas(cues).flatMap((area) => area.map((cue, index) => [cue, area[index + 1]])),
  );
  return cues.flatMap((cue, index) =>
    Object.entries(check(cue, following.get(cue), limits)).flatMap(([rule, message]) =>
      message ? [{ cue: index + 1, startMs: cue.startMs, rule: rule as LintProblem['rule'], message }] : [],
    ),
  );
}

/** A cue at the top may be shown together with one at the bottom. */
export const screenAreas = (cues: Cue[]): Cue[][] => [
  cues.filter(({ top }) => !top),
  cues.filter(({ top }) => top),
];

/** Times are whole milliseconds, so limits such as 5/6 s are rounded down. */
function check(cue: Cue, next: Cue | undefined, limits: Limits): Record<LintProblem['rule'], string | false> {
  const { maxLineLength, maxLines, minDurationMs, maxDurationMs, gapMs, speed } = limits;
  const lines = cue.text.split('\n');
  const width = lines.reduce((widest, line) => Math.max(widest, textWidth(line)), 0);
  const durationMs = cue.endMs - cue.startMs;
  const pace = (speed.measure(cue.text) * speed.perMs) / Math.max(1, durationMs);
  const gap = (next?.startMs ?? Infinity) - cue.endMs;
  return {
    'line-length': width > maxLineLength && `a line has ${width} characters (limit ${maxLineLength})`,
    'line-count': lines.length > maxLines && `it has ${lines.length} lines (limit ${maxLines})`,
    'reading-speed':
      durationMs < Math.floor(readingMs(cue.text, limits)) &&
      `it runs at ${Math.ceil(pace * 10) / 10} ${speed.unit} (limit ${speed.count})`,
    'too-short':
      durationMs < Math.floor(minDurationMs) &&
      `it lasts ${durationMs} ms (at least ${Math.floor(minDurationMs)})`,
    'too-long': durationMs > maxDurationMs && `it lasts ${durationMs} ms (limit ${maxDurationMs})`,
    gap:
      gap >= 0 &&
      gap < Math.floor(gapMs) &&
      `the next cue follows after ${gap} ms (at least ${Math.floor(gapMs)})`,
    overlap: gap < 0 && `it overlaps the next cue by ${-gap} ms`,
  };
}
