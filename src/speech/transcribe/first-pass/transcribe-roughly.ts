import type { MediaInfo } from '../../../media/media-info.ts';
import { languageTag } from '../../../text/language-tag.ts';
import { cuesFromWords } from '../../../transcript/cues/cues-from-words.ts';
import type { Transcript } from '../../../transcript/transcript.ts';
import { runInProcesses } from '../../../models/processes/run-in-processes.ts';
import { within } from '../../sound/ranges.ts';
import { DEFAULT_MODEL, resolveModel } from '../../whisper/obtain-model.ts';
import { applyVocabulary } from '../apply-vocabulary.ts';
import { joinHeard } from '../fill-skipped.ts';
import { findWindows } from '../find-windows.ts';
import { boundsOf } from '../plan-windows.ts';
import { chooseQuickModel, type FirstPassOptions } from './choose-quick-model.ts';
import { HEAR_BLOCK } from './hear-block.ts';

/**
 * A block's first window has no words to lead into it, and blocks of this size still share out evenly. They do not
 * depend on the number of cores, so every machine gets the same words.
 */
const BLOCK_WINDOWS = 6;

/** A quick transcript of the whole recording, with every word marked `rough`. Undefined where that would not pay. */
export async function transcribeRoughly(
  media: MediaInfo,
  options: FirstPassOptions,
): Promise<Transcript | undefined> {
  const { vocabulary, audioTrack, signal, onProgress } = options;
  // A mistyped model is refused before the whole recording is read.
  await resolveModel(options.model ?? DEFAULT_MODEL);
  const speech = await findWindows(media, options);
  const quick = speech.windows.length > 0 && (await chooseQuickModel(media, speech, options));
  if (!quick) return undefined;

  const count = Math.ceil(speech.windows.length / BLOCK_WINDOWS);
  const edge = (block: number): number => Math.round((block * speech.windows.length) / count);
  const blocks = Array.from({ length: count }, (_, block) => {
    const windows = speech.windows.slice(edge(block), edge(block + 1));
    const runs = within(speech.runs, boundsOf(windows.flat()));
    return { media, windows, runs, isRough: true, options: { ...quick, vocabulary, audioTrack } };
  });
  const onShare = (progress: number): void =>
    onProgress?.({ stage: 'transcribe', task: 'Transcribing roughly', progress });
  onShare(0);
  const heard = await runInProcesses(HEAR_BLOCK, blocks, { signal, onShare });
  const words = applyVocabulary(joinHeard(heard.flat()).words, vocabulary).map((word) => ({
    ...word,
    rough: true,
  }));
  const language = options.language ?? languageTag(quick.language);
  return { words, cues: cuesFromWords(words), language, wordTimed: true, format: 'json' };
}
