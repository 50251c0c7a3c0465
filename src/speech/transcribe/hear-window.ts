import type { TimeRange, Word } from '../../text/word.ts';
import { msAt } from '../align/spread-words.ts';
import { lengthOf, totalLength, within } from '../sound/ranges.ts';
import type { Hearing, Reading } from '../whisper/open-whisper.ts';
import { sourceTime, type Window } from './plan-windows.ts';
import { snapToSpeech } from './snap-to-speech.ts';

export type Listener = {
  hear: (window: Window) => Promise<Hearing>;
  /** Whisper's code. */
  language: string;
  /** The names to expect, as a sentence. */
  vocabulary: string;
};

/** Text is taken as invented when Whisper thinks silence likelier than this and is also unsure of its words. */
const NO_SPEECH = 0.6;
const UNSURE = -0.6;
/** Under this, a reading has gone wrong. */
const LOST = -1;
/** This much speech with no word in it was skipped. Less is a laugh or an "um". */
const SKIPPED_MS = 1000;
const MAX_RETURNS = 3;

/** The words of one window, in source time. `context` is what was said just before it. */
export async function hearWindow(
  window: Window,
  speech: TimeRange[],
  { context, returns = 0, ...listener }: Listener & { context: string; returns?: number },
): Promise<Word[]> {
  const { hear, language, vocabulary } = listener;
  const bounds = { startMs: window[0]!.startMs, endMs: window.at(-1)!.endMs };
  const runs = within(speech, bounds);
  const { read, noSpeech } = await hear(window);

  const prompt = `${vocabulary} ${context}`.trim();
  let reading = await read(language, prompt);
  if (prompt && (failed(reading) || reading.words.length === 0)) {
    const plain = await read(language, '');
    if (!plain.stuck && (!failed(plain) || plain.logProbability > reading.logProbability)) reading = plain;
  }
  // Sound that Whisper passed over once is more likely applause than speech, so one doubt is enough.
  const doubts = [noSpeech > NO_SPEECH, reading.logProbability < UNSURE, returns > 0];
  if (doubts.filter(Boolean).length > 1) return [];
  const words = snapToSpeech(
    reading.words.map((word) => ({
      ...word,
      startMs: sourceTime(window, word.startMs),
      endMs: sourceTime(window, word.endMs),
    })),
    runs,
  );
  if (words.length === 0 || returns === MAX_RETURNS) return words;

  // The words beside a skipped passage are often squeezed or stretched over it, so they are heard again with it.
  const all: Word[] = [];
  let doubtful: Word[] = [];
  for (const next of [...words, undefined]) {
    if (next && returns === 0 && hasOddLength(next)) {
      doubtful.push(next);
      continue;
    }
    const gap = { startMs: all.at(-1)?.endMs ?? bounds.startMs, endMs: next?.startMs ?? bounds.endMs };
    const again =
      totalLength(within(runs, gap)) - msAt(doubtful, 'usual') >= SKIPPED_MS
        ? await hearWindow(within(window, gap), runs, { ...listener, context: '', returns: returns + 1 })
        : [];
    all.push(...(again.length > doubtful.length ? again : doubtful), ...(next ? [next] : []));
    doubtful = [];
  }
  return all;
}

const hasOddLength = (word: Word): boolean =>
  lengthOf(word) < msAt([word], 'fastest') || lengthOf(word) > msAt([word], 'slowest');

const failed = ({ stuck, logProbability }: Reading): boolean => stuck || logProbability < LOST;
