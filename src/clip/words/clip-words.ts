import { lastAtOrBefore } from '../time/last-at-or-before.ts';
import { maskText } from './mask-text.ts';
import { normalizeWords } from '../../text/normalize-words.ts';
import { placeSounds } from '../sound/place-sounds.ts';
import { clamp } from '../geometry/rect.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { styleWords } from './style-words.ts';
import { frameToMs, nearestFrame, toClipMs, type Span, type Timeline } from '../time/timeline.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import type { StyledRange } from '../schema/word-style.ts';

/** Recognisers stretch words over the pauses beside them, so this much of a long word counts as hearing it. */
const HEARD_MS = 300;

/** Whether a word is spoken in a stretch of the source, and not just grazed by it. */
export function isHeard(word: Word, { startMs, endMs }: TimeRange): boolean {
  if (word.endMs <= word.startMs) return startMs <= word.startMs && word.startMs < endMs;
  const shared = Math.min(word.endMs, endMs) - Math.max(word.startMs, startMs);
  return shared > Math.min(HEARD_MS, (word.endMs - word.startMs) / 2, (endMs - startMs) / 2);
}

/** The words that are captioned in each span of the clip, in clip time: a voice-over's, or else the recording's. */
export function clipWords(clip: ClipProps, timeline: Timeline): { span: Span; words: Word[] }[] {
  const voices = voiceWords(clip, timeline).filter((words) => words.length > 0);
  const isVoicedOver = (word: Word): boolean =>
    voices.some((words) => word.endMs > words[0]!.startMs && word.startMs < words.at(-1)!.endMs);
  const spans = recordedWords(clip, timeline).map(({ span, words }) => ({
    span,
    words: words.filter((word) => !isVoicedOver(word)),
  }));
  for (const word of voices.flat()) {
    const index = lastAtOrBefore(spans, nearestFrame(word.startMs, timeline.fps), ({ span }) => span.from);
    spans[index]!.words.push(word);
  }
  return spans.map(({ span, words }) => ({
    span,
    words: words
      .sort((a, b) => a.startMs - b.startMs)
      .map((word) =>
        word.censored && !word.text.includes('*') ? { ...word, text: maskText(word.text) } : word,
      ),
  }));
}

/** The words of the recording that each span plays, in clip time. */
export function recordedWords(clip: ClipProps, timeline: Timeline): { span: Span; words: Word[] }[] {
  const main = wordFinder(clip.captions ?? [], clip.wordStyles);
  return timeline.spans.map((span) => {
    const { segment } = span;
    if (span.speed === 0) return { span, words: [] };
    const find =
      segment.captions || segment.source ? wordFinder(segment.captions ?? [], clip.wordStyles) : main;
    const words = find(segment).map((word) => ({
      ...word,
      startMs: toClipMs(span, word.startMs, timeline.fps),
      endMs: toClipMs(span, Math.max(word.startMs, word.endMs), timeline.fps),
    }));
    return { span, words };
  });
}

/** The words of each sound that has captions, in clip time. */
export function voiceWords(clip: ClipProps, timeline: Timeline): Word[][] {
  const byText = clip.wordStyles?.filter(({ startMs, endMs }) => (startMs ?? endMs) === undefined);
  return placeSounds(clip, timeline).map(({ captions, startMs, from, to }) => {
    const [first, last] = [frameToMs(from, timeline.fps), frameToMs(to, timeline.fps)];
    const toClip = (ms: number): number => clamp(first + ms - startMs, first, last);
    const heard = wordFinder(captions, byText)({ startMs, endMs: startMs + last - first });
    return heard.map((word) => ({ ...word, startMs: toClip(word.startMs), endMs: toClip(word.endMs) }));
  });
}

function wordFinder(captions: Word[], styles: StyledRange[] = []): (range: TimeRange) => Word[] {
  return heardFinder(styleWords(inOrder(normalizeWords(captions)), styles));
}

export const inOrder = (words: Word[]): Word[] => words.toSorted((a, b) => a.startMs - b.startMs);

/** Returns a quick search of words, which are in order, for those that are heard in a stretch. */
export function heardFinder(words: Word[]): (range: TimeRange) => Word[] {
  const longestMs = words.reduce((longest, word) => Math.max(longest, word.endMs - word.startMs), 0);
  const after = (ms: number): number => lastAtOrBefore(words, ms, (word) => word.startMs) + 1;
  return (range) =>
    words
      .slice(after(range.startMs - longestMs - 1), after(range.endMs))
      .filter((word) => isHeard(word, range));
}
