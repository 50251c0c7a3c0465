import type { MediaInfo } from '../../media/media-info.ts';
import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { cachedResult, recallResult } from '../cached-result.ts';
import { textOf } from '../dub/lines-to-speak.ts';
import { readSound, soundKey } from '../sound/read-sound.ts';
import { DEFAULT_MODEL, obtainModel, resolveModel } from '../whisper/obtain-model.ts';
import { openWhisper, type EncodedWindow, type Whisper } from '../whisper/open-whisper.ts';
import { detectLanguage } from './detect-language.ts';
import type { Heard } from './fill-skipped.ts';
import type { FoundSpeech } from './find-windows.ts';
import type { Window } from './plan-windows.ts';
import { transcribeWindow, type WindowContext } from './transcribe-window.ts';
import { vocabularyPrompt, whisperCode, type TranscriberSettings } from './transcriber-options.ts';

/** `language` is Whisper's code, and `context` is text that leads up to a window. */
export type Lead = { language: string; context: string };

/** One Whisper model on one recording. Every answer is cached, and the model is loaded only for one that is not. */
export type Listener = {
  languageOf: (speech: FoundSpeech) => Promise<string>;
  hear: (window: Window, runs: TimeRange[], lead: Lead) => Promise<Heard>;
  /** What `hear` would give, if that is cached. */
  recall: (window: Window, lead: Lead) => Promise<Heard | undefined>;
};

/** Enough of the last window to carry its punctuation and spelling over. More lets a mistake spread. */
const CONTEXT_WORDS = 12;

/** Whisper copies the style of its prompt, so text with no punctuation is not passed on. */
export function contextAfter(words: Word[]): string {
  const last = words.slice(-CONTEXT_WORDS);
  return last.some(({ text }) => endsSentence(text)) ? textOf(last) : '';
}

export async function withListener<T>(
  media: MediaInfo,
  options: TranscriberSettings,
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
  ];

  let whisper: Whisper | undefined;
  // The few windows encoded for language detection are kept, so that they are not encoded twice.
  const sampled = new Map<Window, EncodedWindow>();
  const encodeWindow: WindowContext['encodeWindow'] = async (window) => {
    if (!whisper) await obtainModel(model, options);
    whisper ??= await openWhisper(model.folder, options.signal, options.onWarning);
    return sampled.get(window) ?? whisper.encodeWindow(await readSound(media, window, options));
  };
  const sample: WindowContext['encodeWindow'] = async (window) =>
    sampled.set(window, await encodeWindow(window)).get(window)!;

  try {
    return await work({
      languageOf: async ({ ranges, windows }) =>
        options.language
          ? whisperCode(options.language)
          : cachedResult([key, ranges, 'language'], () => detectLanguage(windows, sample)),
      hear: (window, runs, lead) =>
        cachedResult(keyOf(window, lead), () =>
          transcribeWindow(window, runs, { ...lead, encodeWindow, vocabulary }),
        ).finally(() => sampled.delete(window)),
      recall: (window, lead) => recallResult(keyOf(window, lead)),
    });
  } finally {
    await whisper?.close();
  }
}
