import { normalizeWords } from '../../text/normalize-words.ts';
import type { Word } from '../../text/word.ts';
import { splitWords } from '../../transcript/cues/split-words.ts';

export const WORD_MS = 400;

/** Text as captions at an even pace, with its longest word as a key word. */
export function sampleWords(text: string, startMs: number): Word[] {
  const spans = splitWords(text);
  const lengths = spans.map(({ from, to }) => to - from);
  return normalizeWords(
    spans.map(({ to }, index) => ({
      text: text.slice(spans[index - 1]?.to ?? 0, to),
      startMs: startMs + index * WORD_MS,
      endMs: startMs + (index + 1) * WORD_MS,
      speaker: 'Guest',
      emphasis: index === lengths.indexOf(Math.max(...lengths)),
    })),
  );
}
