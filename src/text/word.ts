import type { WordStyle } from '../clip/schema/word-style.ts';

/** One spoken word, in source time. */
export type Word = {
  /** With a leading space, unless the script (Chinese, Japanese, Thai) puts none before it. */
  text: string;
  startMs: number;
  endMs: number;
  /** Its voice, with or without a picture. */
  speaker?: string;
  /** Someone else talks at the same time. */
  overlap?: boolean;
  /** From a quick first pass: good enough to choose clips by, and not to show. */
  rough?: boolean;
  confidence?: number | null;
  /** A key word, which caption templates stress. */
  emphasis?: boolean;
  /** Masked in the captions, and bleeped. */
  censored?: boolean;
  style?: WordStyle;
  /** Ends the page of captions that this word is on. */
  pageBreakAfter?: boolean;
};

/** A stretch of source time. */
export type TimeRange = { startMs: number; endMs: number };
