import { SetupError } from '../../../errors.ts';
import type { MediaInfo } from '../../../media/media-info.ts';
import type { Word } from '../../../text/word.ts';
import { DEFAULT_MODEL } from '../../whisper/obtain-model.ts';
import { sampleWindows } from '../detect-language.ts';
import type { FoundSpeech } from '../find-windows.ts';
import type { TranscriberSettings } from '../transcriber-options.ts';
import { countCached, withListener } from '../with-listener.ts';
import { isUsable } from './is-usable.ts';
import { quickModels } from './quick-models.ts';

/** `clips` are those that will be chosen, and `firstPass` is true if one was asked for. */
export type FirstPassOptions = TranscriberSettings & {
  clips: { count: number; lengthMs: number };
  firstPass?: boolean;
};

/** A window holds about this much, since it ends at a pause. */
const USUAL_WINDOW_MS = 26_000;
/** With this share of the accurate transcript in the cache, finishing it is quicker. */
const MOSTLY_CACHED = 0.5;

/** The quickest model that pays and that hears samples of this recording nearly as the accurate one does, if any. */
export function chooseQuickModel(
  media: MediaInfo,
  speech: FoundSpeech,
  options: FirstPassOptions,
): Promise<{ model: string; language: string } | undefined> {
  const { clips, firstPass: isForced, model = DEFAULT_MODEL } = options;
  // A clip shares a window with what is round it, and the trial takes one more.
  const share = (clips.count * (clips.lengthMs / USUAL_WINDOW_MS + 1) + 1) / speech.windows.length;

  return withListener(media, options, async (accurate) => {
    if (quickModels({ model, language: 'en', share, isForced }).length === 0) return undefined;
    const language = await accurate.languageOf(speech);
    const cached = isForced ? 0 : await countCached(accurate, speech.windows, language);
    if (cached >= MOSTLY_CACHED * speech.windows.length) return undefined;

    let missing: SetupError | undefined;
    for (const quick of quickModels({ model, language, share, isForced })) {
      const passes = await withListener(media, { ...options, model: quick }, async (listener) => {
        const [rough, right]: [Word[], Word[]] = [[], []];
        for (const window of sampleWindows(speech.windows)) {
          const lead = { language, context: '' };
          right.push(...(await accurate.hear(window, speech.runs, lead)).words);
          try {
            rough.push(...(await listener.hear(window, speech.runs, lead)).words);
          } catch (error) {
            if (!(error instanceof SetupError)) throw error;
            missing ??= error;
            return false;
          }
          if (isUsable(rough, right)) return true;
        }
        return false;
      });
      if (passes) return { model: quick, language };
    }
    if (missing ?? isForced) {
      const cause = missing?.message.split('\n')[0] ?? 'No quicker model makes out this speech well enough.';
      options.onWarning?.(`There is no first pass, so all of the recording is transcribed in full. ${cause}`);
    }
    return undefined;
  });
}
