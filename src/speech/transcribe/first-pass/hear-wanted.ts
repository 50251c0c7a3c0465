import type { MediaInfo } from '../../../media/media-info.ts';
import { runInProcesses } from '../../../models/processes/run-in-processes.ts';
import { runsOf } from '../../../numbers/statistics.ts';
import { within } from '../../sound/ranges.ts';
import { DEFAULT_MODEL, obtainModel, resolveModel } from '../../whisper/obtain-model.ts';
import type { Heard } from '../fill-skipped.ts';
import type { FoundSpeech } from '../find-windows.ts';
import { boundsOf, type Window } from '../plan-windows.ts';
import type { TranscriberSettings } from '../transcriber-options.ts';
import { CONTEXT_WORDS, countCached, withListener } from '../with-listener.ts';
import { HEAR_BLOCK, type Block } from './hear-block.ts';
import type { Slice } from './rough-windows.ts';

/**
 * What the accurate model hears in the wanted windows. It runs in a process of its own: beside the selector's large
 * heap, collecting its tensors would take a core from the model, and a server would stop answering.
 */
export async function hearWanted(
  media: MediaInfo,
  speech: FoundSpeech,
  slices: Slice[],
  options: TranscriberSettings,
): Promise<Map<Window, Heard>> {
  const { model, vocabulary, audioTrack, signal, onProgress, onWarning } = options;
  const stretches = runsOf(slices.map(({ isWanted }) => isWanted)).filter(({ value }) => value);
  if (stretches.length === 0) return new Map();
  const language = await withListener(media, options, ({ languageOf }) => languageOf(speech));

  const blocks = stretches.map(({ from, to }): Block => {
    const windows = slices.slice(from, to).map(({ window }) => window);
    return {
      media,
      windows,
      runs: within(speech.runs, boundsOf(windows.flat())),
      before: slices[from - 1]?.words.slice(-CONTEXT_WORDS),
      options: { model, language, vocabulary, audioTrack },
    };
  });
  const onShare = (progress: number): void =>
    onProgress?.({ stage: 'transcribe', task: 'Transcribing in full', progress });
  const isCached = await withListener(media, options, async (listener) => {
    for (const { windows, before } of blocks)
      if ((await countCached(listener, windows, language, before)) < windows.length) return false;
    return true;
  });
  // A download shows its progress only from this process.
  if (!isCached) await obtainModel(await resolveModel(model ?? DEFAULT_MODEL), options);
  const hooks = { signal, onShare, onWarning, isBrief: isCached, isLarge: true };
  const heard = (await runInProcesses(HEAR_BLOCK, blocks, hooks)).flat();
  return new Map(blocks.flatMap(({ windows }) => windows).map((window, at) => [window, heard[at]!]));
}
