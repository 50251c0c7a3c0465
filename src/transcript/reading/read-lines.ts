import type { Draft, ReadContext, Run } from './draft.ts';
import { parseMarkup } from './parse-markup.ts';
import { quote } from './read-context.ts';

/** Reads a format with a cue on each line. `read` returns nothing for a line that it cannot make sense of. */
export function readLines(
  text: string,
  context: ReadContext,
  read: (line: string, place: number) => Draft[] | undefined,
): Draft[] {
  return text.split('\n').flatMap((line, index) => {
    const drafts = line.trim() ? read(line.trim(), index + 1) : [];
    if (!drafts) context.broken(index + 1, `${quote(line)} has no times that can be read`);
    return drafts ?? [];
  });
}

/** Whether the pattern fits most of the first lines, so that one broken line does not hide the format. */
export function mostLinesMatch(head: string, pattern: RegExp): boolean {
  const lines = head
    .split('\n')
    .filter((line) => line.trim())
    .slice(0, 20);
  return lines.filter((line) => pattern.test(line.trim())).length >= lines.length / 2;
}

/** The text of MicroDVD, MPL2 and TMP: `|` breaks a line, and `/` or `{y:i}` styles it (`{Y:i}`: all lines). */
export function parsePipedText(text: string): Run[] {
  const stylesIn = (part: string, pattern: RegExp): ('i' | 'b' | 'u')[] =>
    (['i', 'b', 'u'] as const).filter((style) =>
      part.match(pattern)?.some((code) => code.slice(3).includes(style)),
    );
  const shared = stylesIn(text, /\{Y:[^{}]*\}/g);
  return text.split('|').flatMap((line) => {
    const styles = [
      ...shared,
      ...stylesIn(line, /\{y:[^{}]*\}/g),
      ...(/^\s*\//.test(line) ? (['i'] as const) : []),
    ];
    const runs = parseMarkup(line.replace(/^\s*\/|\{[a-z]:[^{}]*\}/gi, ''));
    return [
      ...runs.map((run) => ({ ...run, styles: [...new Set([...styles, ...(run.styles ?? [])])] })),
      { text: '\n' },
    ];
  });
}
