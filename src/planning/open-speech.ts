import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { OnUsage } from '../highlights/select-options.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import type { PlanOptions } from './plan-options.ts';
import { checkSpeech } from './speech-options.ts';
import { translateClip } from './translate-clip.ts';
import { voiceClips } from './voice-clips.ts';

export type SpeechStep = (clips: ClipProps[], media: MediaInfo) => Promise<ClipProps[]>;

/** The step that translates and voices finished clips. Bad options and a missing key fail now, before the slow work. */
export async function openSpeech(
  given: PlanOptions & JobOptions & OnUsage,
  out: string,
): Promise<SpeechStep> {
  const options = { ...given, ...checkSpeech(given), out };
  const { translate: into, dub, voiceOver } = options;
  const translator =
    into &&
    (await import('../speech/translate/open-translator.ts')).openTranslator({
      ...options,
      into,
      spoken: dub,
    });

  return async (clips, media) => {
    const translated: ClipProps[] = [];
    for (const clip of clips)
      translated.push(translator ? await translateClip(clip, translator, options) : clip);
    return dub || voiceOver ? voiceClips(translated, { ...options, media }) : translated;
  };
}
