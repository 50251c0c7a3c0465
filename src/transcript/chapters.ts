import { formatClock } from './clock.ts';

/** Where a subject starts in a recording. */
export type Chapter = { startMs: number; title: string };

export type OnChapters = {
  /** Given the chapters of the whole recording, when a language model has chosen the clips. */
  onChapters?: (chapters: Chapter[]) => void;
};

/** Chapters as lines for a YouTube description, which may not hold angle brackets. */
export function formatChapters(chapters: Chapter[]): string {
  const clock = (ms: number): string =>
    formatClock(ms - (ms % 1000), { decimals: 0, hourDigits: 1 }).replace(/^0:0?/, '');
  const plain = (title: string): string => title.replaceAll('<', '‹').replaceAll('>', '›');
  return chapters.map(({ startMs, title }) => `${clock(startMs)} ${plain(title)}\n`).join('');
}
