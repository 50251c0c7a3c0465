import type { MediaInfo } from '../../media/media-info.ts';
import type { Keep } from '../../models/processes/run-in-processes.ts';
import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { cachedResult, recallResult } from '../cached-result.ts';
import { textOf } from '../dub/lines-to-speak.ts';
import { holdSound, type SoundReader } from '../sound/hold-sound.ts';
import { soundKey } from '../sound/read-sound.ts';
import { DEFAULT_MODEL, obtainModel, resolveModel } from '../whisper/obtain-model.ts';
import { openWhisper, type EncodedWindow, type Whisper } from '../whisper/open-whisper.ts';
import { detectLanguage } from './detect-language.ts';
import type { Heard } from './fill-skipped.ts';
import type { FoundSpeech } from './find-windows.ts';
import type { Window } from './plan-windows.ts';
import { transcribeWindow } from './transcribe-window.ts';
import { vocabularyPrompt, whisperCode, type TranscriberSettings } from './transcriber-options.ts';

/** `language` is Whisper's code, and `context` is text that leads up to a window. */
export type Lead = { language: string; context: string; isRough?: boolean };

/** One Whisper model on one recording. Every answer is cached, and the model is loaded only for one that is not. */
export type Listener = {
  languageOf: (speech: FoundSpeech) => Promise<string>;
  /** A caller with many windows gives the `sound` that holds them. */
  hear: (window: Window, runs: TimeRange[], lead: Lead, sound?: SoundReader) => Promise<Heard>;
  /** What `hear` would give, if that is cached. */
  recall: (window: Window, lead: Lead) => Promise<Heard | undefined>;
};

/** Enough of the last window to carry its punctuation and spelling over. More lets a mistake spread. */
export const CONTEXT_WORDS = 12;

/** Whisper copies the style of its prompt, so text with no punctuation is not passed on. */
export function contextAfter(words: Word[]): string {
  const last = words.slice(-CONTEXT_WORDS);
  return last.some(({ text }) => endsSentence(text)) ? textOf(last) : '';
}

/** Each window's key holds the words before it, so the cache is followed from the first window to its first gap. */
export async function countCached(
  listener: Listener,
  windows: Window[],
  language: string,
  before: Word[] = [],
): Promise<number> {
  const words = [...before];
  for (const [index, window] of windows.entries()) {
    const heard = await listener.recall(window, { language, context: contextAfter(words) });
    if (!heard) return index;
    words.push(...heard.words);
  }
  return windows.length;
}

export async function withListener<T>(
  media: MediaInfo,
  options: TranscriberSettings & { keep?: Keep },
  work: (listener: Listener) => Promise<T>,
): Promise<T> {
  const model = await resolveModel(options.model ?? DEFAULT_MODEL);
  const key = [await soundKey(media, options), model.folder];
  const vocabulary = vocabularyPrompt(options.vocabulary);
  const keyOf = (window: Window, lead: Lead): unknown[] => [
    key,
    window,
    lead.language,
    vocabulary,
    lead.context,
    ...(lead.isRough ? ['rough'] : []),
  ];

  let whisper: Whisper | undefined;
  const open = async (): Promise<Whisper> => {
    await obtainModel(model, options);
    return openWhisper(model.folder, options.signal, options.onWarning);
  };
  // The few windows encoded for language detection are kept, so that they are not encoded twice.
  const sampled = new Map<Window, EncodedWindow>();
  const encode = async (window: Window, read: SoundReader): Promise<EncodedWindow> => {
    whisper ??= await (options.keep?.(model.folder, open) ?? open());
    return sampled.get(window) ?? whisper.encodeWindow(await read(window));
  };
  const soundOf = (window: Window): SoundReader => holdSound(media, [window], options);
  const sample = async (window: Window): Promise<EncodedWindow> =>
    sampled.set(window, await encode(window, soundOf(window))).get(window)!;

  try {
    return await work({
      languageOf: async ({ ranges, windows }) =>
        options.language
          ? whisperCode(options.language)
          : cachedResult([key, ranges, 'language'], () => detectLanguage(windows, sample)),
      hear(window, runs, lead, sound = soundOf(window)) {
        const encodeWindow = (part: Window): Promise<EncodedWindow> => encode(part, sound);
        return cachedResult(keyOf(window, lead), () =>
          transcribeWindow(window, runs, { ...lead, encodeWindow, vocabulary }),
        ).finally(() => sampled.delete(window));
      },
      recall: (window, lead) => recallResult(keyOf(window, lead)),
    });
  } finally {
    if (!options.keep) await whisper?.close();
  }
}
