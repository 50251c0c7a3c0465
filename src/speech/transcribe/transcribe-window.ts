import type { TimeRange, Word } from '../../text/word.ts';
import { msAt } from '../align/spread-words.ts';
import { lengthOf, totalLength, within } from '../sound/ranges.ts';
import type { EncodedWindow, Decoding } from '../whisper/open-whisper.ts';
import { sourceTime, type Window } from './plan-windows.ts';
import { snapToSpeech } from './snap-to-speech.ts';

export type WindowContext = {
  encodeWindow: (window: Window) => Promise<EncodedWindow>;
  /** Whisper's code for the language. */
  language: string;
  /** The names to expect, as a sentence. */
  vocabulary: string;
};

/**
 * Text counts as hallucinated when the no-speech probability is above `NO_SPEECH` and the mean log probability is
 * below `UNSURE`.
 */
const NO_SPEECH = 0.6;
const UNSURE = -0.6;
/** A decoding with a lower mean log probability has failed. */
const LOST = -1;
/** This much speech with no word in it was skipped. Less is a laugh or an "um". */
const SKIPPED_MS = 1000;
const MAX_RETRIES = 3;

/** The words of one window, in source time. `context` is what was said just before it. */
export async function transcribeWindow(
  window: Window,
  speech: TimeRange[],
  { context, retries = 0, ...shared }: WindowContext & { context: string; retries?: number },
): Promise<Word[]> {
  const { encodeWindow, language, vocabulary } = shared;
  const bounds = { startMs: window[0]!.startMs, endMs: window.at(-1)!.endMs };
  const runs = within(speech, bounds);
  const { decode, noSpeech } = await encodeWindow(window);

  const prompt = `${vocabulary} ${context}`.trim();
  let decoding = await decode(language, prompt);
  if (prompt && (failed(decoding) || decoding.words.length === 0)) {
    const plain = await decode(language, '');
    if (!plain.stuck && (!failed(plain) || plain.logProbability > decoding.logProbability)) decoding = plain;
  }
  // Audio that Whisper skipped once is more likely applause than speech, so on a retry either sign is enough.
  const doubts = [noSpeech > NO_SPEECH, decoding.logProbability < UNSURE, retries > 0];
  if (doubts.filter(Boolean).length > 1) return [];
  const words = snapToSpeech(
    decoding.words.map((word) => ({
      ...word,
      startMs: sourceTime(window, word.startMs),
      endMs: sourceTime(window, word.endMs),
    })),
    runs,
  );
  if (words.length === 0 || retries === MAX_RETRIES) return words;

  // The words beside a skipped passage are often squeezed or stretched over it, so they are transcribed again with
  // it.
  const all: Word[] = [];
  let doubtful: Word[] = [];
  for (const next of [...words, undefined]) {
    if (next && retries === 0 && hasOddLength(next)) {
      doubtful.push(next);
      continue;
    }
    const gap = { startMs: all.at(-1)?.endMs ?? bounds.startMs, endMs: next?.startMs ?? bounds.endMs };
    const again =
      totalLength(within(runs, gap)) - msAt(doubtful, 'usual') >= SKIPPED_MS
        ? await transcribeWindow(within(window, gap), runs, { ...shared, context: '', retries: retries + 1 })
        : [];
    all.push(...(again.length > doubtful.length ? again : doubtful), ...(next ? [next] : []));
    doubtful = [];
  }
  return all;
}

const hasOddLength = (word: Word): boolean =>
  lengthOf(word) < msAt([word], 'fastest') || lengthOf(word) > msAt([word], 'slowest');

const failed = ({ stuck, logProbability }: Decoding): boolean => stuck || logProbability < LOST;
