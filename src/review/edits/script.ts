// The script is what the transcript panel shows: the whole recording's words, with a clip's own in their place.
import { isHeard } from '../../clip/words/clip-words.ts';
import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import { normalizeWords } from '../../text/normalize-words.ts';
import type { ClipProps, Segment } from '../../clip/schema/plan-schema.ts';
import type { TimeRange, Word } from '../../text/word.ts';

/** The words from `first` to `last` of a script, both included. */
export type Passage = { first: number; last: number };

/** Cutting this close to a word would clip its breath or its last consonant. */
const LEAD_IN_MS = 120;
const LEAD_OUT_MS = 200;

/** The segments that play the clip's own recording. */
export const ownSegments = (clip: ClipProps): Segment[] =>
  clip.segments.filter(({ source }) => source === undefined || source === clip.source);

/** The clip's captions as whole words in order, with those that its segments carry themselves. */
export function captionsOf(clip: ClipProps): Word[] {
  const carriers = ownSegments(clip).filter(({ captions }) => captions);
  const shared = normalizeWords(clip.captions ?? []).filter(
    (word) => !carriers.some((segment) => isHeard(word, segment)),
  );
  const carried = carriers.flatMap(({ captions }) => normalizeWords(captions!));
  return [...shared, ...carried].sort((a, b) => a.startMs - b.startMs);
}

/** Tells whether a word of the script is one of the clip's captions. */
export function captionFinder(clip: ClipProps): (word: Word) => boolean {
  const starts = new Set(captionsOf(clip).map(({ startMs }) => startMs));
  return ({ startMs }) => starts.has(startMs);
}

/** A clip's captions stand for the words that it plays. A word that has lost its caption stays, to be selected. */
export function buildScript(clip: ClipProps, recording: Word[]): Word[] {
  const captions = captionsOf(clip);
  if (captions.length === 0) return recording;
  const playsAt = segmentFinder(clip);
  const isCaptioned = (word: Word): boolean => {
    const middle = (word.startMs + word.endMs) / 2;
    const before = captions[lastAtOrBefore(captions, middle, ({ startMs }) => startMs)];
    return before !== undefined && (middle < before.endMs || before.startMs === word.startMs);
  };
  const isBare = (word: Word): boolean => {
    const before = captions[lastAtOrBefore(captions, word.endMs - 1, ({ startMs }) => startMs)];
    return before === undefined || before.endMs <= word.startMs;
  };
  const rest = recording.filter((word) => !isCaptioned(word) && (!playsAt(word) || isBare(word)));
  return [...captions, ...rest].sort((a, b) => a.startMs - b.startMs);
}

/** Tells whether a word is heard in a clip, in time that does not grow with the number of its segments. */
export function segmentFinder(clip: ClipProps): (word: Word) => boolean {
  const ranges = joinRanges(ownSegments(clip));
  return (word) => {
    for (let at = lastAtOrBefore(ranges, word.endMs, ({ startMs }) => startMs); at >= 0; at--) {
      if (ranges[at]!.endMs < word.startMs) return false;
      if (isHeard(word, ranges[at]!)) return true;
    }
    return false;
  };
}

/** In order, with those that overlap or touch made one. */
export function joinRanges(ranges: TimeRange[]): TimeRange[] {
  const joined: TimeRange[] = [];
  for (const { startMs, endMs } of ranges.toSorted((a, b) => a.startMs - b.startMs)) {
    const last = joined.at(-1);
    if (last && startMs <= last.endMs) last.endMs = Math.max(last.endMs, endMs);
    else joined.push({ startMs, endMs });
  }
  return joined;
}

/** Where to cut before a word: a little early, but at most half-way back to the word before. */
export function cutBefore(script: Word[], index: number): number {
  const { startMs } = script[index]!;
  const pauseMs = index === 0 ? 2 * startMs : Math.max(0, startMs - script[index - 1]!.endMs);
  return Math.round(startMs - Math.min(LEAD_IN_MS, pauseMs / 2));
}

export function cutAfter(script: Word[], index: number): number {
  const { endMs } = script[index]!;
  const pauseMs = (script[index + 1]?.startMs ?? Infinity) - endMs;
  return Math.round(endMs + Math.min(LEAD_OUT_MS, Math.max(0, pauseMs) / 2));
}

/** The stretch of the recording that plays a passage and nothing else. */
export const passageRange = (script: Word[], { first, last }: Passage): TimeRange => ({
  startMs: cutBefore(script, first),
  endMs: cutAfter(script, last),
});

/** The cut beside a word that is nearest to a moment, if one is within reach. */
export function snapToWord(script: Word[], ms: number, edge: 'start' | 'end', reachMs: number): number {
  const index = lastAtOrBefore(script, ms, ({ startMs }) => startMs);
  const [nearest] = [index - 1, index, index + 1]
    .filter((each) => script[each])
    .map((each) => (edge === 'start' ? cutBefore(script, each) : cutAfter(script, each)))
    .sort((a, b) => Math.abs(a - ms) - Math.abs(b - ms));
  return nearest !== undefined && Math.abs(nearest - ms) <= reachMs ? nearest : ms;
}

/** The first cut beside a word that is later (1) or earlier (-1) than a moment. */
export function stepToWord(script: Word[], ms: number, edge: 'start' | 'end', direction: 1 | -1): number {
  const near = lastAtOrBefore(script, ms, ({ startMs }) => startMs);
  for (
    let index = Math.max(0, Math.min(script.length - 1, near - direction));
    script[index];
    index += direction
  ) {
    const cut = edge === 'start' ? cutBefore(script, index) : cutAfter(script, index);
    if ((cut - ms) * direction > 0) return cut;
  }
  return ms;
}
