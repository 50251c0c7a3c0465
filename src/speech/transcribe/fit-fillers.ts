import type { TimeRange, Word } from '../../text/word.ts';
import type { Levels } from '../../media/decode/read-levels.ts';

/** Whisper's end for a filler is surer than its start, so its vowel is looked for in this much before the end. */
const VOWEL_MS = 350;
/** Whisper's starts are up to this late. */
const LATE_MS = 200;
/** With no dip to go by, the next word is taken to start this much before Whisper says. */
const USUALLY_LATE_MS = 130;
/** The hum of an "um" lasts up to this long after Whisper's end for it. */
const HUM_MS = 350;
/** A fall this far under the vowel, or a rise this far out of a dip, is the edge of another sound. */
const FALL_DB = 8;
const RISE_DB = 5;

/**
 * Moves each filler's edges to the dips in level around its vowel, and its neighbours' edges up to them. Whisper's
 * own times are too loose to cut by: they leave the end of an "um" in, or take the end of the word before.
 */
export function fitFillers(words: Word[], isFiller: (word: Word) => boolean, levels: Levels): Word[] {
  const fitted = words.map((word) => ({ ...word }));
  words.forEach((word, index) => {
    if (!isFiller(word)) return;
    const [before, after] = [fitted[index - 1], fitted[index + 1]];
    const edges = findEdges(word, { before, after }, levels);
    Object.assign(fitted[index]!, edges);
    if (before && edges.startMs - before.endMs < LATE_MS) before.endMs = edges.startMs;
    if (after && after.startMs - edges.endMs < LATE_MS) after.startMs = edges.endMs;
  });
  return fitted;
}

function findEdges(
  filler: Word,
  { before, after }: { before?: Word; after?: Word },
  levels: Levels,
): TimeRange {
  const { stepMs, decibels } = levels;
  const levelAt = (ms: number): number => decibels[Math.floor((ms - levels.startMs) / stepMs)] ?? -Infinity;
  const middleOf = ({ startMs, endMs }: TimeRange): number => (startMs + endMs) / 2;

  const vowelFromMs = Math.max(filler.startMs, filler.endMs - VOWEL_MS);
  let peakMs = vowelFromMs;
  for (let ms = vowelFromMs; ms < filler.endMs; ms += stepMs) if (levelAt(ms) > levelAt(peakMs)) peakMs = ms;

  const firstMs = Math.max(filler.startMs - LATE_MS, before ? middleOf(before) : levels.startMs);
  let startMs = peakMs;
  while (startMs > firstMs && levelAt(startMs) > levelAt(peakMs) - FALL_DB) startMs -= stepMs;
  if (startMs <= firstMs) startMs = vowelFromMs;
  else while (startMs > firstMs && levelAt(startMs - stepMs) < levelAt(startMs) - 1) startMs -= stepMs;

  // The hum fades with no clear end, so the filler lasts until the next sound rises out of it.
  const nextMs = after?.startMs ?? Infinity;
  const lastMs = Math.min(filler.endMs + HUM_MS, nextMs);
  let dipMs = Math.max(peakMs, Math.min(filler.endMs - USUALLY_LATE_MS / 2, nextMs - LATE_MS));
  for (let ms = dipMs; ms <= lastMs; ms += stepMs) {
    if (levelAt(ms) < levelAt(dipMs)) dipMs = ms;
    if (levelAt(ms) > levelAt(dipMs) + RISE_DB) break;
  }
  const hasDip = levelAt(dipMs) < levelAt(peakMs) - FALL_DB;
  const endMs = hasDip ? dipMs : Math.max(peakMs, Math.min(dipMs, nextMs - USUALLY_LATE_MS));
  return { startMs: Math.round(startMs), endMs: Math.round(Math.max(endMs, startMs + stepMs)) };
}
