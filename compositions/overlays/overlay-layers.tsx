import type { ReactNode } from 'react';
import { AbsoluteFill, Img, useCurrentFrame, useVideoConfig } from 'remotion';
import type { Overlay } from '../../src/clip/schema/edit-schema.ts';
import { timedEffects } from '../../src/clip/effects/effects.ts';
import type { PlacedOverlay } from '../../src/clip/overlays/place-overlays.ts';
import { ORDER } from '../../src/clip/time/reel.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { fontFamily } from '../../templates/parts/fonts.ts';
import { enter, leave } from '../../templates/parts/motions.ts';
import type { Style } from '../../templates/style.ts';
import type { Layer } from '../layers/layer.ts';
import { Card } from './Card.tsx';
import { Label } from './Label.tsx';
import { Shape } from './Shape.tsx';

const VIGNETTE = 0.55;
/** The length that entrances count their travel in, in pixels. */
const MOTION_EM = 90;
/** An emoji's picture is about this much wider than its font size. */
const EMOJI_WIDTH = 1.28;

/** The overlays and effects that the browser draws. B-roll is footage, and is not among them. */
export function overlayLayers(scene: Scene, style: Style): Layer[] {
  const vignettes = timedEffects(scene.clip, scene.timeline).flatMap(({ effect, from, to }): Layer[] => {
    if (effect.type !== 'vignette') return [];
    const dark = (share: number): string => `rgba(0, 0, 0, ${share * (effect.amount ?? VIGNETTE)})`;
    const background = `radial-gradient(farthest-corner, ${dark(0)} 35%, ${dark(0.12)} 52%, ${dark(0.45)} 72%, ${dark(1)})`;
    const box = { x: 0, y: 0, ...scene.size };
    return [
      {
        name: 'The vignette',
        order: ORDER.vignette,
        slots: [{ from, to, box }],
        content: <AbsoluteFill style={{ background }} />,
      },
    ];
  });
  const overlays = scene.overlays.flatMap((placed): Layer[] => {
    const { overlay, index, order, from, to, box } = placed;
    if (overlay.type === 'broll') return [];
    const content =
      overlay.type === 'card' ? (
        <Card card={overlay} from={from} scene={scene} style={style} />
      ) : (
        <Sticker placed={placed} overlay={overlay} scene={scene} style={style} />
      );
    return [{ name: `overlays[${index}]`, order, slots: [{ from, to, box }], content }];
  });
  return [...vignettes, ...overlays];
}

/** The text of a clip's overlays, and the fonts that they name. */
export function overlayText(overlays: Overlay[] = []): { text: string; fonts: string[] } {
  return {
    text: overlays
      .flatMap((each) => ['text' in each ? each.text : '', 'detail' in each ? each.detail : ''])
      .join(' '),
    fonts: overlays.flatMap((each) => ('font' in each && each.font ? [each.font] : [])),
  };
}

type StickerProps = {
  placed: PlacedOverlay;
  overlay: Exclude<Overlay, { type: 'card' | 'broll' }>;
  scene: Scene;
  style: Style;
};

function Sticker({ placed: { from, to, box, size }, overlay, scene, style }: StickerProps): ReactNode {
  const time = { frame: useCurrentFrame(), fps: useVideoConfig().fps };
  const { entrance = from === 0 ? 'none' : 'pop', opacity, rotation } = overlay;
  const exit = entrance === 'none' || to === scene.to ? 'none' : 'fade';
  const [left, top] = [(box.width - size.width) / 2, (box.height - size.height) / 2];
  return (
    <AbsoluteFill
      style={{ fontSize: MOTION_EM, ...enter(entrance, from, time), ...leave(exit, to, time, from) }}
    >
      <div
        style={{
          position: 'absolute',
          left,
          top,
          ...size,
          opacity,
          rotate: rotation ? `${rotation}deg` : undefined,
        }}
      >
        {overlay.type === 'text' ? (
          <Label label={overlay} size={size} style={style} />
        ) : overlay.type === 'emoji' ? (
          <AbsoluteFill
            style={{
              alignItems: 'center',
              justifyContent: 'center',
              whiteSpace: 'nowrap',
              fontFamily: fontFamily('Noto Color Emoji'),
              fontSize: size.width / EMOJI_WIDTH / emojiCount(overlay.text),
            }}
          >
            {overlay.text}
          </AbsoluteFill>
        ) : overlay.type === 'image' ? (
          <Img src={scene.footage[overlay.source]!.files[0]!.src} style={{ display: 'block', ...size }} />
        ) : (
          <Shape shape={overlay} size={size} style={style} />
        )}
      </div>
    </AbsoluteFill>
  );
}

const emojiCount = (text: string): number => [...new Intl.Segmenter().segment(text)].length;
