import { languageTag } from '../../text/language-tag.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { holdSound } from '../sound/hold-sound.ts';
import { totalLength } from '../sound/ranges.ts';
import { findWindows } from './find-windows.ts';
import type { Transcription, TranscriberSettings } from './transcriber-options.ts';
import { unheardSpeech } from './unheard-speech.ts';
import { verbatimPrompt } from './verbatim-prompt.ts';
import { contextAfter, withListener } from './with-listener.ts';

/** Runs Whisper over the speech in these ranges, a window at a time. Each window's words are cached. */
export function transcribeLocally(
  media: MediaInfo,
  ranges: TimeRange[],
  options: TranscriberSettings,
): Promise<Transcription> {
  return withListener(media, options, async (listener) => {
    const speech = await findWindows(media, options, ranges);
    const { windows, runs } = speech;
    if (windows.length === 0) return { words: [], wordTimed: true };
    const language = await listener.languageOf(speech);
    const style = options.verbatim ? verbatimPrompt(language) : undefined;
    if (options.verbatim && !style) return { words: [], wordTimed: true };
    const words: Word[] = [];
    const failed: TimeRange[] = [];
    const totalMs = totalLength(windows.flat());
    const sound = holdSound(media, windows, options);
    let doneMs = 0;
    for (const window of windows) {
      const lead = { language, context: style ?? contextAfter(words) };
      const found = await listener.hear(window, runs, lead, sound);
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
  });
}
