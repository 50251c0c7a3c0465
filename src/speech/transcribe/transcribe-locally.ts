import { languageTag } from '../../text/language-tag.ts';
import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { textOf } from '../dub/lines-to-speak.ts';
import { cachedResult } from '../cached-result.ts';
import { detectSpeech } from '../sound/detect-speech.ts';
import { totalLength } from '../sound/ranges.ts';
import { readSound, soundKey } from '../sound/read-sound.ts';
import { DEFAULT_MODEL, obtainModel, resolveModel } from '../whisper/obtain-model.ts';
import { openWhisper, type EncodedWindow, type Whisper } from '../whisper/open-whisper.ts';
import { detectLanguage } from './detect-language.ts';
import { transcribeWindow, type WindowContext } from './transcribe-window.ts';
import { planWindows, type Window } from './plan-windows.ts';
import {
  vocabularyPrompt,
  whisperCode,
  type Transcription,
  type TranscriberSettings,
} from './transcriber-options.ts';
import { unheardSpeech } from './unheard-speech.ts';
import { verbatimPrompt } from './verbatim-prompt.ts';

/** Enough of the last window to carry its punctuation and spelling over. More lets a mistake spread. */
const CONTEXT_WORDS = 12;

/** Runs Whisper over the speech in these ranges, a window at a time. Each window's words are cached. */
export async function transcribeLocally(
  media: MediaInfo,
  ranges: TimeRange[],
  options: TranscriberSettings,
): Promise<Transcription> {
  const model = await resolveModel(options.model ?? DEFAULT_MODEL);
  const runs = await detectSpeech(media, ranges, options);
  const speech = runs.flat();
  const windows = ranges.flatMap((range, index) => planWindows(runs[index]!, range));
  if (windows.length === 0) return { words: [], wordTimed: true };

  let whisper: Whisper | undefined;
  // The few windows encoded for language detection are kept, so that they are not encoded twice.
  const sampled = new Map<Window, EncodedWindow>();
  const encodeWindow: WindowContext['encodeWindow'] = async (window) => {
    if (!whisper) await obtainModel(model, options);
    whisper ??= await openWhisper(model.folder, options.signal);
    return sampled.get(window) ?? whisper.encodeWindow(await readSound(media, window, options));
  };
  const sample: WindowContext['encodeWindow'] = async (window) =>
    sampled.set(window, await encodeWindow(window)).get(window)!;

  try {
    const key = [await soundKey(media, options), model.folder];
    const language = options.language
      ? whisperCode(options.language)
      : await cachedResult([key, ranges, 'language'], () => detectLanguage(windows, sample));
    const shared = { encodeWindow, language, vocabulary: vocabularyPrompt(options.vocabulary) };
    const style = options.verbatim ? verbatimPrompt(language) : undefined;
    if (options.verbatim && !style) return { words: [], wordTimed: true };
    const words: Word[] = [];
    const failed: TimeRange[] = [];
    const totalMs = totalLength(windows.flat());
    let doneMs = 0;
    for (const window of windows) {
      const last = words.slice(-CONTEXT_WORDS);
      // Whisper copies the style of its prompt, so text with no punctuation is not passed on.
      const context = style ?? (last.some(({ text }) => endsSentence(text)) ? textOf(last) : '');
      const found = await cachedResult([key, window, language, shared.vocabulary, context], () =>
        transcribeWindow(window, speech, { ...shared, context }),
      );
      sampled.delete(window);
      words.push(...found.words);
      failed.push(...found.unheard);
      options.onProgress?.({
        stage: 'transcribe',
        task: options.verbatim ? 'Listening for fillers' : 'Transcribing',
        progress: (doneMs += totalLength(window)) / totalMs,
      });
    }
    const unheard = unheardSpeech(failed, words);
    return {
      words,
      language: options.language ?? languageTag(language),
      wordTimed: true,
      ...(unheard.length > 0 && { unheard }),
    };
  } finally {
    await whisper?.close();
  }
}
