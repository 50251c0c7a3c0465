import type { TimeRange } from '../../text/word.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { cuesFromWords } from '../../transcript/cues/cues-from-words.ts';
import type { Transcript } from '../../transcript/transcript.ts';
import { applyVocabulary } from './apply-vocabulary.ts';
import type { TranscriberSettings } from './transcriber-options.ts';
import { describeUnheard } from './unheard-speech.ts';

/** Transcribes these ranges of a recording, locally or on a server. The result has no words if nobody speaks. */
export async function transcribeRanges(
  media: MediaInfo,
  ranges: TimeRange[],
  options: TranscriberSettings,
): Promise<Transcript> {
  const transcriber =
    options.transcriber === 'openai'
      ? (await import('./transcribe-with-openai.ts')).transcribeWithOpenAi
      : (await import('./transcribe-locally.ts')).transcribeLocally;
  const result = await transcriber(media, ranges, options);
  if (result.unheard && !options.verbatim) options.onWarning?.(describeUnheard(result.unheard));
  const words = applyVocabulary(result.words, options.vocabulary);
  return { ...result, words, cues: cuesFromWords(words), format: 'json' };
}
