import { frameToMs, type FrameRange } from '../../clip/time/timeline.ts';
import { shareTime, SHORTEST_WORD_MS } from '../../text/share-time.ts';
import type { Word } from '../../text/word.ts';

/** Parts the starts of a span's words, in clip time, so that none is replaced or cut off before it has been seen. */
export function visibleWords(given: Word[], { from, to }: FrameRange, fps: number): Word[] {
  const [startMs, endMs] = [frameToMs(from, fps), frameToMs(to, fps)];
  const words = shareTime(given, { startMs, endMs });
  const stepMs = Math.min(Math.max(SHORTEST_WORD_MS, 1000 / fps), (endMs - startMs) / words.length);
  let earliest = -Infinity;
  return words.map((word, index) => {
    const latest = endMs - (words.length - index) * stepMs;
    const start = Math.min(latest, Math.max(earliest, word.startMs));
    earliest = start + stepMs;
    return { ...word, startMs: start, endMs: Math.max(word.endMs, start) };
  });
}
