import type { TimeRange, Word } from '../../text/word.ts';
import { maxBy } from '../../numbers/statistics.ts';
import { msAt } from '../align/spread-words.ts';
import { lengthOf, totalLength, within } from '../sound/ranges.ts';
import type { EncodedWindow, Decoding } from '../whisper/open-whisper.ts';
import { fillSkipped, joinHeard, withoutSqueezed, type Heard } from './fill-skipped.ts';
import { boundsOf, sourceTime, type Window } from './plan-windows.ts';
import { isStretched, shortenStretched } from './shorten-stretched.ts';
import { snapToSpeech } from './snap-to-speech.ts';

export type WindowContext = {
  encodeWindow: (window: Window) => Promise<EncodedWindow>;
  /** Whisper's code for the language. */
  language: string;
  /** The names to expect, as a sentence. */
  vocabulary: string;
  /** It is for a first pass. */
  isRough?: boolean;
};

/**
 * Text counts as hallucinated when the no-speech probability is above `NO_SPEECH` and the mean log probability is
 * below `UNSURE`.
 */
const NO_SPEECH = 0.6;
const UNSURE = -0.6;
/**
 * Music and laughter get a middling no-speech probability, but Whisper cannot tell their language either. Above
 * `noSpeech`, a language probability under `unlikely` is one sign of such sound, and under `ruledOut` a second.
 */
const OTHER_SOUND = { noSpeech: 0.4, unlikely: 0.5, ruledOut: 0.15 };
/** A decoding with a lower mean log probability has failed. */
const LOST = -1;
/** Speech that gave no words is tried again in halves, if it is at least this long. */
const HALVED_MS = 4000;
/** Hearing this share of a window again would only give the same result. */
const SAME_SHARE = 0.9;
const MAX_RETRIES = 3;

type Attempt = WindowContext & { context: string; retries?: number };

/** The words of one window. `context` is what was said just before it. */
export async function transcribeWindow(
  window: Window,
  speech: TimeRange[],
  { context, retries = 0, ...shared }: Attempt,
): Promise<Heard> {
  const bounds = boundsOf(window);
  const runs = within(speech, bounds);
  const encoded = await shared.encodeWindow(window);
  const signs = signsOfOtherSound(encoded, shared.language);
  const isSpeech = signs === 0 && Math.max(...encoded.languages.values()) >= OTHER_SOUND.unlikely;
  const nothing = { words: [], unheard: isSpeech ? runs : [] };
  // Audio that Whisper skipped once is more likely applause than speech, so on a retry one sign is enough.
  if (retries > MAX_RETRIES || signs > (retries > 0 ? 0 : 1)) return nothing;

  const hearAgain = (part: TimeRange): Promise<Heard> =>
    transcribeWindow(within(window, part), runs, { ...shared, context: '', retries: retries + 1 });
  async function hearHalves(part: TimeRange): Promise<Heard> {
    const middleMs = middlePause(within(runs, part));
    return joinHeard([
      await hearAgain({ ...part, endMs: middleMs }),
      await hearAgain({ ...part, startMs: middleMs }),
    ]);
  }
  const canHalve = totalLength(runs) >= HALVED_MS && retries < MAX_RETRIES;

  const decoding = await decodeBest(encoded, shared.language, `${shared.vocabulary} ${context}`.trim());
  const isUnsure = decoding.logProbability < UNSURE;
  if (decoding.words.length === 0 || (retries > 0 ? isUnsure || decoding.stuck : isUnsure && signs > 0))
    return signs === 0 && canHalve ? hearHalves(bounds) : nothing;

  const timed = decoding.words.map((word) => ({
    ...word,
    startMs: sourceTime(window, word.startMs),
    endMs: sourceTime(window, word.endMs),
  }));
  const words = snapToSpeech(shortenStretched(timed), runs);
  const doubtful = words.filter((word, index) => hasOddLength(word) || isStretched(timed[index]!));
  return fillSkipped(retries > 0 ? withoutSqueezed(words) : words, bounds, {
    runs,
    isRough: shared.isRough,
    doubtful: new Set(retries > 0 ? [] : doubtful),
    hear: (gap) =>
      canHalve && totalLength(within(runs, gap)) > SAME_SHARE * totalLength(runs)
        ? hearHalves(gap)
        : hearAgain(gap),
  });
}

function signsOfOtherSound({ noSpeech, languages }: EncodedWindow, language: string): number {
  const likelihood = noSpeech > OTHER_SOUND.noSpeech ? (languages.get(language) ?? 1) : 1;
  return (
    Number(noSpeech > NO_SPEECH || likelihood < OTHER_SOUND.unlikely) +
    Number(likelihood < OTHER_SOUND.ruledOut)
  );
}

/** A prompt can derail the decoder, so a decoding that fails with one is made again without. */
async function decodeBest({ decode }: EncodedWindow, language: string, prompt: string): Promise<Decoding> {
  const prompted = await decode(language, prompt);
  if (!prompt || (!failed(prompted) && prompted.words.length > 0)) return prompted;
  const plain = await decode(language, '');
  return !plain.stuck && (!failed(plain) || plain.logProbability > prompted.logProbability)
    ? plain
    : prompted;
}

/** The pause nearest the middle of the speech, or the middle itself if no pause is in the middle half. */
function middlePause(runs: TimeRange[]): number {
  const [startMs, endMs] = [runs[0]!.startMs, runs.at(-1)!.endMs];
  const middleMs = (startMs + endMs) / 2;
  const pauses = runs.slice(1).map((run, index) => (runs[index]!.endMs + run.startMs) / 2);
  const central = pauses.filter((ms) => Math.abs(ms - middleMs) <= (endMs - startMs) / 4);
  return maxBy(central, (ms) => -Math.abs(ms - middleMs)) ?? middleMs;
}

const hasOddLength = (word: Word): boolean =>
  lengthOf(word) < msAt([word], 'fastest') || lengthOf(word) > msAt([word], 'slowest');

const failed = ({ stuck, logProbability }: Decoding): boolean => stuck || logProbability < LOST;
