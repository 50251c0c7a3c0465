import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { resolveSelectOptions, type OnUsage, type SelectOptions } from '../../highlights/select-options.ts';
import type { JobOptions } from '../../job.ts';
import type { Speech } from '../../text/languages/language-of-speech.ts';
import { emphasizeClip, type Propose } from './emphasize-clip.ts';

type Options = Pick<SelectOptions, 'llm' | 'llmBaseUrl' | 'llmContext' | 'strict'> & JobOptions & OnUsage;

/** Stresses the key lines of each clip, as the model proposes if there is one and it answers. */
export async function emphasizeClips(
  clips: ClipProps[],
  speech: Speech,
  options: Options,
): Promise<ClipProps[]> {
  const each = async (propose?: Propose): Promise<ClipProps[]> => {
    const stressed: ClipProps[] = [];
    for (const clip of clips) stressed.push(await emphasizeClip(clip, speech, propose));
    return stressed;
  };
  const { llm, llmContext } = options;
  if (!llm) return each();

  const contextTokens = resolveSelectOptions({ llmContext }).llmContext;
  const [{ withModel }, { proposeEffects }] = await Promise.all([
    import('../../llm/with-model.ts'),
    import('./propose-effects.ts'),
  ]);
  const proposed = await withModel(
    { ...options, llm },
    'The punch-ins were chosen offline instead.',
    (model) => each((lines, most) => proposeEffects(model, lines, { most, contextTokens })),
  );
  return proposed ?? each();
}
