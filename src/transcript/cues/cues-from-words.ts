import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { Word } from '../../text/word.ts';
import type { Cue } from '../transcript.ts';
import { textWidth, wrapLines } from './wrap-lines.ts';

export type CueShape = {
  /** Characters a line, where an East Asian one counts as two. 42 by default. */
  maxLineLength?: number;
  /** 2 by default. */
  maxLines?: number;
  /** 7000 by default. */
  maxDurationMs?: number;
};

/** A silence this long would leave text on screen well before it is said. */
const PAUSE_MS = 1200;

/** Groups words into cues that hold one speaker and, as far as it fits, one sentence. */
export function cuesFromWords(words: Word[], shape: CueShape = {}): Cue[] {
  return splitSentences(words, PAUSE_MS).flatMap((sentence) => fitWords(sentence, shape));
}

/** Also splits where the speaker changes, and at a silence of `pauseMs`. */
export function splitSentences(words: Word[], pauseMs: number): Word[][] {
  const sentences: Word[][] = [];
  words.forEach((word, index) => {
    const last = words[index - 1];
    const continues =
      last &&
      last.speaker === word.speaker &&
      word.startMs - last.endMs < pauseMs &&
      !endsSentence(last.text);
    if (continues) sentences.at(-1)?.push(word);
    else sentences.push([word]);
  });
  return sentences;
}

/** Cuts a run of words into cues of about equal size that fit the shape. */
export function fitWords(
  words: Word[],
  { maxLineLength = 42, maxLines = 2, maxDurationMs = 7000 }: CueShape,
): Cue[] {
  const cues: Cue[] = [];
  const widths = words.map(({ text }) => textWidth(text));
  let widthLeft = widths.reduce((sum, width) => sum + width, 0);
  for (let from = 0; from < words.length;) {
    const startMs = words[from]!.startMs;
    const cuesLeft = Math.max(
      widthLeft / (maxLineLength * maxLines),
      (words.at(-1)!.endMs - startMs) / maxDurationMs,
      1,
    );
    const target = widthLeft / Math.ceil(cuesLeft);
    let best = { to: from + 1, cost: Infinity };
    let [total, line, lines] = [0, 0, 1];
    for (let index = from; index < words.length; index++) {
      const word = words[index]!;
      const bare = widths[index]! - (word.text.startsWith(' ') ? 1 : 0);
      if (index === from) line = bare;
      else if (line + widths[index]! <= maxLineLength) line += widths[index]!;
      else [line, lines] = [bare, lines + 1];
      if (lines > maxLines || word.endMs - startMs > maxDurationMs) break;
      total += widths[index]!;
      const next = words[index + 1];
      const cost = next ? Math.abs(total - target) / target - breakQuality(word, next) : -Infinity;
      if (cost < best.cost) best = { to: index + 1, cost };
    }
    cues.push(cueOfWords(words.slice(from, best.to), maxLineLength));
    for (; from < best.to; from++) widthLeft -= widths[from]!;
  }
  return cues;
}

/** How far from the even size, as a share of it, a cut between these words is worth going. */
function breakQuality(word: Word, next: Word): number {
  const punctuation = endsSentence(word.text) ? 0.7 : /[,;:—、，،]$/.test(word.text) ? 0.45 : 0;
  return punctuation + Math.min(0.4, Math.max(0, next.startMs - word.endMs) / 1500);
}

export function cueOfWords(words: Word[], maxLineLength = Infinity): Cue {
  const { startMs = 0, speaker } = words[0] ?? {};
  return {
    text: wrapLines(
      words
        .map(({ text }) => text)
        .join('')
        .trim(),
      maxLineLength,
    ).join('\n'),
    startMs,
    endMs: words.reduce((end, word) => Math.max(end, word.endMs), startMs),
    words,
    ...(speaker !== undefined && { speaker }),
  };
}
