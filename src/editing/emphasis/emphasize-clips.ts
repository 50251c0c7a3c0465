import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import type { Speech } from '../../text/languages/language-of-speech.ts';
import type { LlmOptions } from '../../options/groups/llm.ts';
import type { Job } from '../../options/resolve-options.ts';
import { emphasizeClip, type Propose } from './emphasize-clip.ts';

/** Stresses the key lines of each clip, as the model proposes if there is one and it answers. */
export async function emphasizeClips(
  clips: ClipProps[],
  speech: Speech,
  options: LlmOptions & Job,
): Promise<ClipProps[]> {
  const each = async (propose?: Propose): Promise<ClipProps[]> => {
    const stressed: ClipProps[] = [];
    for (const clip of clips) stressed.push(await emphasizeClip(clip, speech, propose));
    return stressed;
  };
  if (!options.llm && !options.llmCommand) return each();

  const [{ withModel }, { proposeEffects }] = await Promise.all([
    import('../../llm/with-model.ts'),
    import('./propose-effects.ts'),
  ]);
  const proposed = await withModel(options, 'The punch-ins were chosen offline instead.', (model) =>
    each((lines, most) => proposeEffects(model, lines, most)),
  );
  return proposed ?? each();
}
