import { hasUnspacedScript, needsSpace } from '../../text/normalize-words.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { splitWords, type Span } from '../cues/split-words.ts';
import { blankUnspoken, isSpoken } from './blank-unspoken.ts';
import type { FlatText } from './flatten-runs.ts';

export type SpokenSpan = Span & { text: string; speaker?: string };

/** The spoken words of a cue's text, which leaves out the `labels` inside it. */
export function spokenSpans(flat: FlatText, labels: Span[], firstSpeaker: string | undefined): SpokenSpan[] {
  const parts = labels.map(
    ({ from, to }, index) => flat.text.slice(labels[index - 1]?.to ?? 0, from) + ' '.repeat(to - from),
  );
  const text = blankUnspoken(parts.join('') + flat.text.slice(labels.at(-1)?.to ?? 0));
  const spans: SpokenSpan[] = [];
  let speaker = firstSpeaker;
  let voice = 0;
  for (const { from, to } of splitWords(text)) {
    const word = text.slice(from, to).replace(/\n| (?=[.,])/g, (space) => (space === '\n' ? ' ' : ''));
    if (!isSpoken(word)) continue;
    while ((flat.voices[voice]?.from ?? Infinity) <= from) speaker = flat.voices[voice++]?.speaker;
    const last = spans.at(-1);
    const spaced = last
      ? from > last.to && (text[from - 1] !== '\n' || needsSpace(last.text, word))
      : !hasUnspacedScript(word);
    spans.push({ from, to, text: spaced ? ` ${word}` : word, speaker });
  }
  return spans;
}

const wordOf = ({ text, speaker }: SpokenSpan, startMs: number, endMs: number): Word => ({
  text,
  startMs: Math.round(startMs),
  endMs: Math.round(endMs),
  ...(speaker !== undefined && { speaker }),
});

export const lengthOf = (words: { text: string }[]): number =>
  words.reduce((sum, { text }) => sum + text.length, 0);

/** Shares a stretch of time among words by their length. */
export function spreadWords(spans: SpokenSpan[], { startMs, endMs }: TimeRange): Word[] {
  const perLetter = (endMs - startMs) / lengthOf(spans);
  let letters = 0;
  return spans.map((span) =>
    wordOf(span, startMs + letters * perLetter, startMs + (letters += span.text.length) * perLetter),
  );
}

/** Times words by the stamps in the text. A word may cover several stamps (syllables), or share one. */
export function stampedWords(spans: SpokenSpan[], flat: FlatText, cue: TimeRange): Word[] {
  const [first] = flat.times;
  const opening =
    first && first.from > 0 ? [{ from: 0, to: first.from, startMs: cue.startMs, endMs: undefined }] : [];
  const all = [...opening, ...flat.times];
  const times = all
    .map((time, index) => ({
      ...time,
      endMs: Math.max(time.startMs, time.endMs ?? all[index + 1]?.startMs ?? cue.endMs),
    }))
    .filter(({ from, to }) => to > from);

  // Each stamp's time goes to the spoken characters under it, not to spaces or to a sound's description.
  const timed = spans.map((span) => ({ span, startMs: Infinity, endMs: -Infinity }));
  let next = 0;
  for (const time of times) {
    while ((spans[next]?.to ?? Infinity) <= time.from) next++;
    let last = next;
    while ((spans[last]?.from ?? Infinity) < time.to) last++;
    const under = timed.slice(next, last);
    const sizes = under.map(({ span }) => Math.min(span.to, time.to) - Math.max(span.from, time.from));
    const perLetter = (time.endMs - time.startMs) / sizes.reduce((sum, size) => sum + size, 0);
    let letters = 0;
    under.forEach((word, index) => {
      word.startMs = Math.min(word.startMs, time.startMs + letters * perLetter);
      word.endMs = time.startMs + (letters += sizes[index]!) * perLetter;
    });
  }
  let previous = { startMs: cue.startMs, endMs: cue.startMs };
  return timed.map(({ span, startMs, endMs }) => {
    const start = Number.isFinite(startMs) ? Math.max(startMs, previous.startMs) : previous.endMs;
    return (previous = wordOf(span, start, Math.max(start, endMs)));
  });
}
