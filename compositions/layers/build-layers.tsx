import { placeText } from '../../src/clip/place-text.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { fieldPath, validate } from '../../src/clip/validate.ts';
import { pageCaptions } from '../../src/transcript/paging/page-captions.ts';
import { findTemplate } from '../../templates/index.ts';
import type { Template } from '../../templates/template.ts';
import { Captions } from './Captions.tsx';
import { Hook, HOOK_FONT } from './Hook.tsx';
import type { Layer } from './layer.ts';
import { LOWER_THIRD_FONT, LowerThird } from './LowerThird.tsx';
import { progressBarLayers } from './progress-bar.tsx';

export type LayerStack = {
  /** From the bottom up. */
  layers: Layer[];
  fonts: string[];
  /** Each character that may be drawn, once. */
  characters: string;
};

const DEFAULT_ACCENT = '#ffe01b';

export function buildLayers(scene: Scene, own: Template[] = []): LayerStack {
  const { clip, timeline } = scene;
  const template = findTemplate(clip.template, own);
  if (!template) throw new Error(`There is no template named "${clip.template}".`);
  const options = validate(
    template.options,
    clip.templateOptions ?? {},
    (field) => `The template "${template.name}": ${fieldPath(['templateOptions', ...field])}`,
  );
  const accentColor = typeof options.accentColor === 'string' ? options.accentColor : DEFAULT_ACCENT;
  const pages = pageCaptions(clip, timeline, template.paging);
  const { captions, hook, lowerThirds } = placeText(scene, pages);

  const layers: Layer[] = [
    ...progressBarLayers(scene, accentColor),
    ...lowerThirds.map((slot) => ({
      name: 'The lower third',
      slots: [slot],
      content: <LowerThird slot={slot} accentColor={accentColor} />,
    })),
  ];
  if (hook) layers.push({ name: 'The hook', slots: [hook], content: <Hook slot={hook} /> });
  if (captions[0]) {
    layers.push({
      name: `The template "${template.name}"`,
      slots: captions,
      content: <Captions pages={pages} template={template} options={options} box={captions[0].box} />,
    });
  }

  const text = [
    ...pages.map((page) => page.text),
    hook?.hook.text,
    ...lowerThirds.flatMap(({ lowerThird }) => [lowerThird.name, lowerThird.title]),
  ].join(' ');
  return {
    layers,
    fonts: [...template.fonts, HOOK_FONT, LOWER_THIRD_FONT],
    characters: [...new Set(` ${text}${text.toUpperCase()}${text.toLowerCase()}`)].join(''),
  };
}
