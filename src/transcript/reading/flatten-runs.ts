import type { Span } from '../cues/split-words.ts';
import type { TextStyle } from '../transcript.ts';
import type { Run } from './draft.ts';

/** A cue's plain text, and what applies to which of its characters. */
export type FlatText = {
  text: string;
  styles: TextStyle[];
  voices: { from: number; speaker: string }[];
  times: (Span & { startMs: number; endMs?: number })[];
};

/** Control characters, with a terminal's colour codes, which whisper.cpp can print around words. */
const CONTROLS = /[^\P{Cc}\s](?:\[[\d;]{0,20}m)?|[\u200b\u2060\ufffe\uffff]/gu;

export const cleanText = (text: string): string =>
  /^[ -~]*$/.test(text) ? text : text.replace(CONTROLS, '').normalize('NFC');

/** Joins runs, leaving one space between words, one break between lines and nothing at the ends. */
export function flattenRuns(runs: Run[]): FlatText {
  const flat: FlatText = { text: '', styles: [], voices: [], times: [] };
  const openStyles = new Map<string, TextStyle>();
  let gap = '';
  for (const run of runs) {
    const raw = cleanText(run.text);
    const body = raw.trim();
    const leading = body ? raw.slice(0, raw.indexOf(body)) : raw;
    gap = widerGap(gap, leading);
    const before = flat.text.length;
    if (body && before > 0) flat.text += gap;
    const from = flat.text.length;
    flat.text += body.replace(/\s{2,}|[^\S \n\u00a0\u202f\u3000]/g, (space) => widerGap('', space));
    const to = flat.text.length;

    if (run.startMs !== undefined) flat.times.push({ from, to, startMs: run.startMs, endMs: run.endMs });
    if (!body) continue;
    gap = widerGap('', raw.slice(leading.length + body.length));
    const time = flat.times.at(-1);
    if (time && time.endMs === undefined)
      Object.assign(time, { from: time.from === time.to ? from : time.from, to });
    if (run.speaker && run.speaker !== flat.voices.at(-1)?.speaker)
      flat.voices.push({ from, speaker: run.speaker });
    for (const style of run.styles ?? []) {
      const open = openStyles.get(style);
      if (open?.to === before) open.to = to;
      else openStyles.set(style, flat.styles[flat.styles.push({ style, from, to }) - 1]!);
    }
  }
  return flat;
}

const widerGap = (gap: string, space: string): string =>
  gap === '\n' || space.includes('\n') ? '\n' : space ? ' ' : gap;

export function dropStart(flat: FlatText, length: number): FlatText {
  const move = <T extends Span>(span: T): T => ({
    ...span,
    from: Math.max(0, span.from - length),
    to: Math.max(0, span.to - length),
  });
  return {
    text: flat.text.slice(length),
    styles: flat.styles.map(move).filter(({ to }) => to > 0),
    voices: flat.voices.map(({ from, speaker }) => ({ from: Math.max(0, from - length), speaker })),
    times: flat.times.map(move),
  };
}
