import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Recording } from './open-recording.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import type { Job } from '../options/resolve-options.ts';
import { translateClip } from './translate-clip.ts';
import { voiceClips } from './voice-clips.ts';

export type SpeechStep = (
  clips: ClipProps[],
  recording: Recording,
  captions: boolean,
) => Promise<ClipProps[]>;

/** The step that translates and voices finished clips. A missing key fails now, before the slow work. */
export async function openSpeech(
  { voice, llm }: Pick<PlanSettings, 'voice' | 'llm'>,
  job: Job,
): Promise<SpeechStep> {
  const { translate: into, glossary, dub, voiceOver } = voice;
  const translator =
    into &&
    (await import('../speech/translate/open-translator.ts')).openTranslator({
      ...llm,
      ...job,
      glossary,
      into,
      spoken: dub,
    });

  return async (clips, { media, out }, captions) => {
    const translated: ClipProps[] = [];
    for (const clip of clips)
      translated.push(translator ? await translateClip(clip, translator, voice) : clip);
    return dub || voiceOver ? voiceClips(translated, { ...voice, ...job, media, out, captions }) : translated;
  };
}
