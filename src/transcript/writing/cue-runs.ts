import type { Word } from '../../text/word.ts';
import type { Cue, TextStyle, TranscriptFormat } from '../transcript.ts';

/** A stretch of a cue's text in one style. `word` is set on the stretch that a word starts with. */
export type CueRun = { text: string; styles: TextStyle['style'][]; word?: Word };

/** Cuts a cue's text where its style changes and, if asked, where each word starts. */
export function cueRuns(cue: Cue, byWord = false): CueRun[] {
  const words = byWord ? wordOffsets(cue) : new Map<number, Word>();
  const styles = cue.styles ?? [];
  const cuts = [...new Set([0, ...words.keys(), ...styles.flatMap(({ from, to }) => [from, to])])]
    .filter((at) => at < cue.text.length)
    .sort((a, b) => a - b);
  const masks = (['i', 'b', 'u'] as const).map((style) => {
    const mask = new Uint8Array(styles.length > 0 ? cue.text.length : 0);
    for (const span of styles) if (span.style === style) mask.fill(1, span.from, span.to);
    return { style, mask };
  });
  return cuts.map((from, index) => ({
    text: cue.text.slice(from, cuts[index + 1]),
    styles: masks.filter(({ mask }) => mask[from]).map(({ style }) => style),
    word: words.get(from),
  }));
}

/** Where each word starts in the cue's text, with its times kept inside the cue's. */
export function wordOffsets(cue: Cue): Map<number, Word> {
  const offsets = new Map<number, Word>();
  const inside = (ms: number): number => Math.min(cue.endMs, Math.max(cue.startMs, ms));
  let at = 0;
  for (const word of cue.words) {
    const [start = ''] = word.text
      .trim()
      .replace(/(?<![.,])[.,]+$/, '')
      .split(/\s/);
    const from = cue.text.indexOf(start, at);
    if (from < 0 || !start) continue;
    offsets.set(from, { ...word, startMs: inside(word.startMs), endMs: inside(word.endMs) });
    at = from + start.length;
  }
  return offsets;
}

/** A cue's runs, grouped by the word they belong to. The space after a word is set apart. */
export function wordGroups(cue: Cue): { word?: Word; runs: CueRun[]; space: string; nextMs: number }[] {
  const groups: { word?: Word; runs: CueRun[] }[] = [];
  for (const run of cueRuns(cue, true)) {
    if (run.word || groups.length === 0) groups.push({ word: run.word, runs: [] });
    groups.at(-1)?.runs.push(run);
  }
  return groups.map(({ word, runs }, index) => {
    const last = runs.at(-1)!;
    const text = last.text.trimEnd();
    const nextMs = groups[index + 1]?.word?.startMs ?? cue.endMs;
    return {
      word: word && { ...word, endMs: Math.max(word.startMs, Math.min(word.endMs, nextMs)) },
      runs: [...runs.slice(0, -1), { ...last, text }],
      space: last.text.slice(text.length),
      nextMs,
    };
  });
}

/** Runs with `<i>`, `<b>` and `<u>` tags. */
export const tagged = (runs: CueRun[], escape: (text: string) => string): string =>
  runs
    .map(({ text, styles }) => styles.reduce((inner, style) => `<${style}>${inner}</${style}>`, escape(text)))
    .join('');

/** What the cue's own file had, if that was in this format and the text has not been changed since. */
export function nativeOf(cue: Cue, format: TranscriptFormat): { markup?: string; settings?: string } {
  if (cue.native?.format !== format) return {};
  return cue.native.text === cue.text ? cue.native : { settings: cue.native.settings };
}

/** The lines of a cue, each with the styles that cover all of it. */
export function styledLines(cue: Cue): CueRun[] {
  let at = 0;
  return cue.text.split('\n').map((text) => {
    const from = at;
    at += text.length + 1;
    const covering = (cue.styles ?? []).filter((span) => span.from <= from && span.to >= from + text.length);
    return { text, styles: covering.map(({ style }) => style) };
  });
}
