import { useContext, useLayoutEffect, useRef, type FC, type ReactNode } from 'react';
import { Sequence, useCurrentFrame, useVideoConfig } from 'remotion';
import { audiogramParts } from '../../src/clip/audiogram/audiogram-parts.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { ORDER } from '../../src/clip/time/reel.ts';
import { FootageView } from '../../templates/parts/footage-context.ts';
import { place } from '../../templates/parts/place.ts';
import { fontCss } from '../../templates/parts/text-css.ts';
import { exposeBackdrop } from '../../templates/parts/expose-backdrop.ts';
import { tieToFrame } from '../../templates/parts/tie-to-frame.ts';
import type { FrameProps } from '../../templates/template.ts';
import type { Layer } from '../layers/layer.ts';
import type { Look } from '../layers/look.ts';
import { BoxedAudiogram } from './BoxedAudiogram.tsx';
import { FrameContext } from './frame-context.ts';
import type { FrameFacts } from './frame-setting.ts';

/** What a template types into its `Frame` itself is unknown, so the fonts for plain Latin text are always loaded. */
const LATIN = 'Aa0“—';

/** A template's `Frame` and `Overlay`, if it has them, and the text that they may draw. */
export function frameLayers(scene: Scene, look: Look, facts: FrameFacts): { layers: Layer[]; text: string } {
  const { template, options } = look;
  const behind = scene.overlays.find(({ order }) => order < ORDER.overlays);
  if (template.Frame && behind) {
    throw new Error(
      `overlays[${behind.index}] goes behind the speaker, but the template "${template.name}" places the footage itself.\n` +
        'Leave out "behind", or choose a template that has no Frame.',
    );
  }
  const slots = [{ from: 0, to: scene.to, box: { x: 0, y: 0, ...scene.size } }];
  const layers = (['Frame', 'Overlay'] as const).flatMap((part): Layer[] => {
    const Drawn = template[part];
    if (!Drawn) return [];
    const isFrame = part === 'Frame';
    const content = <WholeFrame {...{ Drawn, isFrame, scene, look, facts }} />;
    const name = `The ${part} of the template "${template.name}"`;
    return [{ name, slots, content, isFrame, order: isFrame ? ORDER.frame : ORDER.text }];
  });
  const { title, speakers, clip } = facts.setting;
  const text = [
    LATIN,
    title,
    clip.title,
    audiogramParts(clip, scene.footage).show,
    ...speakers.flatMap((speaker) => [speaker.name, speaker.title]),
    ...Object.values(options).filter((value) => typeof value === 'string'),
  ];
  return { layers, text: layers.length > 0 ? text.join(' ').replace(/\p{Cc}|\u200b/gu, ' ') : '' };
}

type Props = { Drawn: FC<FrameProps>; isFrame: boolean; scene: Scene; look: Look; facts: FrameFacts };

function WholeFrame({ Drawn, isFrame, scene, look: { options, style }, facts }: Props): ReactNode {
  const time = { frame: useCurrentFrame(), fps: useVideoConfig().fps };
  const moment = facts.momentAt(time.frame);
  const picture = useContext(FootageView);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    tieToFrame(root.current!);
    exposeBackdrop(root.current!);
  });
  return (
    <div
      ref={root}
      style={{
        ...place({ x: 0, y: 0, ...scene.size }),
        ...fontCss(style.headingFont, 700, 48),
        color: style.color,
        lineHeight: 1.2,
        overflow: 'hidden',
        ...(isFrame && { background: '#000', contain: 'paint' }),
      }}
    >
      <FrameContext value={{ ...moment, frame: time.frame, scene, style }}>
        <FootageView value={isFrame ? (moment.audiogram ? BoxedAudiogram : picture) : null}>
          <Sequence layout="none" showInTimeline={false} {...scene.size}>
            <Drawn {...facts.setting} {...moment} {...time} options={options} />
          </Sequence>
        </FootageView>
      </FrameContext>
    </div>
  );
}
