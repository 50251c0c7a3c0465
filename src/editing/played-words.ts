import { isHeard } from '../clip/words/clip-words.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Word } from '../text/word.ts';

/** The recording's words that a clip plays. Each starts at a moment that is played, so that it can place something. */
export function playedWords({ segments }: ClipProps, words: Word[]): Word[] {
  const own = segments.filter(({ source }) => !source);
  return words.flatMap((word) => {
    const segment = own.find((range) => isHeard(word, range));
    return segment ? { ...word, startMs: Math.ceil(Math.max(word.startMs, segment.startMs)) } : [];
  });
}
