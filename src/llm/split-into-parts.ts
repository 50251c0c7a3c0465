import { estimateTokens } from './token-usage.ts';
import type { Sentence } from '../text/sentences/find-sentences.ts';

/** A sentence as the model reads it. */
export type Line = { at: number; startMs: number; text: string };

export function toLine({ startMs, speaker, text }: Sentence, at: number): Line {
  return {
    at,
    startMs,
    text: `[${at}] ${Math.round(startMs / 1000)}s ${speaker ? `${speaker}: ` : ''}${text}`,
  };
}

export const tokensOf = (lines: Line[]): number =>
  lines.reduce((sum, { text }) => sum + estimateTokens(text) + 1, 0);

/**
 * Splits lines into parts of about equal size and at most `budget` tokens. Each repeats the last `overlapMs` of the one
 * before it, or a third of it if that is less, so that a passage across the seam is whole in one of them.
 */
export function splitIntoParts(lines: Line[], budget: number, overlapMs: number): Line[][] {
  const total = tokensOf(lines);
  // The spare tenth is for the overlaps.
  const size =
    total <= budget ? budget : Math.min(budget, total / Math.ceil(total / (0.9 * budget)) + 0.1 * budget);
  const parts: Line[][] = [];
  for (let first = 0; first < lines.length;) {
    let end = first + 1;
    for (let used = tokensOf([lines[first]!]); end < lines.length; end++) {
      used += tokensOf([lines[end]!]);
      if (used > size) break;
    }
    parts.push(lines.slice(first, end));
    if (end === lines.length) break;
    const earliest = end - Math.floor((end - first) / 3);
    for (first = end; first > earliest && lines[end]!.startMs - lines[first]!.startMs < overlapMs;) first--;
  }
  return parts;
}
