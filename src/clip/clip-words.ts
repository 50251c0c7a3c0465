import { lastAtOrBefore } from './last-at-or-before.ts';
import { maskText } from './mask-text.ts';
import { normalizeWords } from './normalize-words.ts';
import type { ClipProps } from './schema.ts';
import { styleWords } from './style-words.ts';
import { toClipMs, type Span, type Timeline } from './timeline.ts';
import type { TimeRange, Word } from './word.ts';
import type { StyledRange } from './word-style.ts';

/** Recognisers stretch words over the pauses beside them, so this much of a long word counts as hearing it. */
const HEARD_MS = 300;

/** Whether a word is spoken in a stretch of the source, and not just grazed by it. */
export function isHeard(word: Word, { startMs, endMs }: TimeRange): boolean {
  if (word.endMs <= word.startMs) return startMs <= word.startMs && word.startMs < endMs;
  const shared = Math.min(word.endMs, endMs) - Math.max(word.startMs, startMs);
  return shared > Math.min(HEARD_MS, (word.endMs - word.startMs) / 2, (endMs - startMs) / 2);
}

/** The words that each span of the clip plays, in clip time. */
export function clipWords(clip: ClipProps, timeline: Timeline): { span: Span; words: Word[] }[] {
  const main = wordFinder(clip.captions ?? [], clip.wordStyles);
  return timeline.spans.map((span) => {
    const { segment } = span;
    const find =
      segment.captions || segment.source ? wordFinder(segment.captions ?? [], clip.wordStyles) : main;
    const words = find(segment).map((word) => ({
      ...word,
      text: word.censored && !word.text.includes('*') ? maskText(word.text) : word.text,
      startMs: toClipMs(span, word.startMs, timeline.fps),
      endMs: toClipMs(span, Math.max(word.startMs, word.endMs), timeline.fps),
    }));
    return { span, words };
  });
}

function wordFinder(captions: Word[], styles: StyledRange[] = []): (range: TimeRange) => Word[] {
  const words = styleWords(
    normalizeWords(captions).toSorted((a, b) => a.startMs - b.startMs),
    styles,
  );
  const longestMs = words.reduce((longest, word) => Math.max(longest, word.endMs - word.startMs), 0);
  const after = (ms: number): number => lastAtOrBefore(words, ms, (word) => word.startMs) + 1;
  return (range) =>
    words
      .slice(after(range.startMs - longestMs - 1), after(range.endMs))
      .filter((word) => isHeard(word, range));
}
