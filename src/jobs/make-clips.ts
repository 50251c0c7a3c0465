import type { FoundSpeaker } from '../clip/describe-speakers.ts';
import { holdName } from '../files/hold-name.ts';
import { watchInputs } from '../files/watch-inputs.ts';
import type { SettingsOf } from '../options/option.ts';
import type { RenderOptions } from '../options/render-options.ts';
import { createRenderer } from '../render/create-renderer.ts';
import type { RenderResult } from '../render/render-result.ts';
import { readBrandKit } from '../style/read-brand-kit.ts';
import { makePlan } from '../planning/plan-clips.ts';
import { CLIP_OPTIONS, type MakeClipsOptions } from '../options/plan-options.ts';
import { resolveOptions, type Job } from '../options/resolve-options.ts';
import { openHeadStart } from './open-head-start.ts';

/**
 * The main job: plans clips from a recording, and renders them. `plan` is the path of the plan file.
 *
 * @example
 * const { clips } = await makeClips({ media: 'talk.mp4', transcript: 'talk.srt', count: 3, aspect: ['9:16'] });
 */
export async function makeClips(
  options: MakeClipsOptions & Job,
): Promise<RenderResult & { plan: string; chapters?: string; speakers?: FoundSpeaker[] }> {
  const { settings, job } = resolveOptions(CLIP_OPTIONS, options);
  const checkUnchanged = await watchInputs([settings.source.media]);
  const renderer = createRenderer();
  const rendering = await renderOptionsOf(settings);
  const headStart = openHeadStart(renderer, rendering, job);
  try {
    const { file, chapters, speakers } = await makePlan(settings, job, headStart.hooks);
    if (settings.llm.promptOut) return { clips: [], failures: [], plan: file };
    await checkUnchanged();
    const release = await holdName(file);
    const result = await headStart
      .finish((own) => renderer.render(file, { ...rendering, ...own }))
      .finally(release);
    return { ...result, plan: file, ...(chapters && { chapters }), ...(speakers && { speakers }) };
  } finally {
    await headStart.cancel();
    await renderer.close();
  }
}

/** What rendering needs of a whole job's settings. The rest is in the plan. */
export async function renderOptionsOf({
  source,
  render,
  style,
  output,
}: Pick<SettingsOf<typeof CLIP_OPTIONS>, 'render' | 'style' | 'output'> & {
  source: { strict?: boolean };
}): Promise<RenderOptions> {
  const aspect = render.aspect ?? (style.brand ? (await readBrandKit(style.brand)).sizes : undefined);
  return { ...render, aspect, platform: output.platform, strict: source.strict };
}
