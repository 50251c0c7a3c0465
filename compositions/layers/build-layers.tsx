import type { CSSProperties } from 'react';
import type { Scene } from '../../src/clip/scene.ts';
import { CJK_VARIABLE, cjkFonts } from '../../templates/parts/fonts.ts';
import type { Template } from '../../templates/template.ts';
import { audiogramLayers } from '../audiogram/audiogram-layers.tsx';
import { cjkVariant } from '../fonts/cjk-variant.ts';
import type { FontRequest } from '../fonts/load-fonts.ts';
import { frameLayers } from '../frame/frame-layers.tsx';
import { overlayLayers, overlayText } from '../overlays/overlay-layers.tsx';
import { Captions } from './Captions.tsx';
import { Hook } from './Hook.tsx';
import type { Layer } from './layer.ts';
import { lookOf } from './look.ts';
import { LowerThird } from './LowerThird.tsx';
import { placeLayers } from './place-layers.ts';
import { progressBarLayers } from './progress-bar.tsx';
import { SUBTITLE_FONT, Subtitles } from './Subtitles.tsx';

export type LayerStack = {
  /** From the bottom up. */
  layers: Layer[];
  fonts: FontRequest[];
  /** Each character that may be drawn, once. */
  characters: string;
};

export function buildLayers(scene: Scene, own: Template[] = []): LayerStack {
  const { clip } = scene;
  const look = lookOf(clip, own);
  const { template, options, style } = look;
  const placed = placeLayers(scene, look);
  const { hook, lowerThirds, pages, subtitles, below } = placed;
  const captions = placed.captions.map((slot) => ({
    ...slot,
    box: { ...slot.box, height: slot.box.height - below },
  }));
  const nameOf = (part: string, restyled: unknown): string =>
    restyled ? `The ${part} of the template "${template.name}"` : `The ${part}`;

  const audiogram = audiogramLayers(scene, style, placed);
  const whole = placed.facts && frameLayers(scene, look, placed.facts);
  const layers: Layer[] = [
    ...(whole?.layers ?? []),
    ...audiogram.layers,
    ...overlayLayers(scene, look),
    ...progressBarLayers(scene, look),
    ...lowerThirds.map((slot) => ({
      name: nameOf('lower third', template.LowerThird),
      slots: [slot],
      content: <LowerThird slot={slot} look={look} />,
    })),
  ];
  if (hook)
    layers.push({
      name: nameOf('hook', template.Hook),
      slots: [hook],
      content: <Hook slot={hook} look={look} />,
    });
  // A layer's boxes are all of one size, so captions that shrink for a close-up are a second layer.
  for (const height of new Set(captions.map(({ box }) => box.height))) {
    const slots = captions.filter(({ box }) => box.height === height);
    layers.push({
      name: `The template "${template.name}"`,
      slots,
      content: (
        <Captions
          pages={pages}
          look={look}
          box={slots[0]!.box}
          isSqueezed={height + below < placed.fullHeight}
        />
      ),
    });
  }

  if (captions[0] && below > 0) {
    const slots = captions.map(({ box, ...slot }) => ({
      ...slot,
      box: { ...box, y: box.y + box.height, height: below },
    }));
    layers.push({
      name: 'The subtitles',
      slots,
      content: <Subtitles lines={subtitles} box={slots[0]!.box} />,
    });
  }

  const overlaid = overlayText(clip.overlays);
  const text = [
    overlaid.text,
    audiogram.text,
    whole?.text,
    ...pages.flatMap((page) => [page.text, template.extraText?.(page, options)]),
    ...subtitles.map((line) => line.text),
    hook?.hook.text,
    ...lowerThirds.flatMap(({ lowerThird }) => [lowerThird.name, lowerThird.title]),
  ].join(' ');
  const scripts = {
    display: 'contents',
    [CJK_VARIABLE]: cjkFonts(cjkVariant(text, clip.language)),
  } as CSSProperties;
  return {
    layers: layers.map((layer) => ({ ...layer, content: <div style={scripts}>{layer.content}</div> })),
    fonts: [
      style.font,
      style.headingFont,
      ...overlaid.fonts,
      ...(below > 0 ? [SUBTITLE_FONT] : []),
      ...(template.fonts ?? []),
      ...pages.flatMap(({ words }) => words.flatMap((word) => word.style?.font ?? [])),
      ...(clip.fonts ?? []).map((font) => ({
        ...font,
        file: scene.footage[font.file]?.files[0]?.src ?? font.file,
      })),
    ],
    characters: [...new Set(` ${text}`)].join(''),
  };
}
