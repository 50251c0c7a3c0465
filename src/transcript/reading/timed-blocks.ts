import type { ReadContext } from './draft.ts';
import { quote } from './read-context.ts';

export type Timing = { startMs: number; endMs: number; settings?: string };
export type Block = Timing & { body: string; place: number };

type Syntax = {
  /** `null` for a line that was meant as a timing line but cannot be read. */
  timing: (line: string) => Timing | null | undefined;
  /** Whether a line that opens a block and stands before a timing line is the cue's name. */
  isName: (line: string) => boolean;
  /** Whether a line opens a block that holds no cue. */
  isAside?: (line: string) => boolean;
  /** Whether text may come before the first cue. */
  hasHeader?: boolean;
};

const isNumber = (line: string): boolean => /^\d{1,9}$/.test(line);

/** Reads SRT, WebVTT and SBV. It goes by the timing lines, since real files have blank lines too few and too many. */
export function readTimedBlocks(text: string, syntax: Syntax, context: ReadContext): Block[] {
  const lines = text.split('\n').map((line) => line.trim());
  const timings = lines.map(syntax.timing);
  const blocks: (Timing & { lines: string[]; place: number })[] = [];
  let body: string[] | undefined;
  let number = 0;
  const nextFilled = (index: number): number => {
    while (lines[++index] === '');
    return index;
  };

  lines.forEach((line, index) => {
    const timing = timings[index];
    if (!line) return;
    if (timing !== undefined) {
      body = timing ? [] : undefined;
      if (timing && body) blocks.push({ ...timing, lines: body, place: index + 1 });
      else context.broken(index + 1, `the times ${quote(line)} cannot be read`, 'The cue was left out.');
      return;
    }
    const opens = !lines[index - 1];
    const next = nextFilled(index);
    const beforeTiming = timings[next] !== undefined;
    const touches = next === index + 1;
    const awaitsText = body?.length === 0;
    if (beforeTiming && isNumber(line)) {
      const counts = Number(line) === number + 1;
      if (opens ? touches || !awaitsText : touches && (counts || (number > 0 && !awaitsText))) {
        number = Number(line);
        return;
      }
    }
    if (opens && beforeTiming && touches && syntax.isName(line)) return;
    if (opens && syntax.isAside?.(line)) body = undefined;
    else if (opens && !awaitsText && (blocks.length > 0 || !syntax.hasHeader || isNumber(line))) {
      if (isNumber(line)) {
        const found = touches && next < lines.length;
        context.broken(
          found ? next + 1 : index + 1,
          `cue ${line} has no times${found ? `, but ${quote(lines[next]!)}` : ''}`,
        );
        body = undefined;
      } else {
        context.broken(
          index + 1,
          `${quote(line)} has no times`,
          body && 'It was kept with the cue before it.',
        );
      }
    }
    body?.push(line);
  });
  return blocks.map(({ lines: kept, ...block }) => ({ ...block, body: kept.join('\n') }));
}
