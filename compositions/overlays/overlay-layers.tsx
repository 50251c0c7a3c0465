import type { FC, ReactNode } from 'react';
import { AbsoluteFill, useCurrentFrame, useVideoConfig } from 'remotion';
import type { Overlay } from '../../src/clip/schema/edit-schema.ts';
import { timedEffects } from '../../src/clip/effects/effects.ts';
import type { PlacedOverlay } from '../../src/clip/overlays/place-overlays.ts';
import { ORDER } from '../../src/clip/time/reel.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { fillsFrame, kindOf } from '../../src/clip/overlays/overlay-kinds.ts';
import { enter, leave } from '../../templates/parts/motions.ts';
import type { Layer } from '../layers/layer.ts';
import type { Look } from '../layers/look.ts';
import { OwnEndCard } from './OwnEndCard.tsx';
import { OVERLAY_COMPONENTS } from './overlay-components.ts';
import type { OverlayProps } from './overlay-props.ts';

const VIGNETTE = 0.55;
/** The length that entrances count their travel in, in pixels. */
const MOTION_EM = 90;

/** The overlays and effects that the browser draws. B-roll is footage, and is not among them. */
export function overlayLayers(scene: Scene, look: Look): Layer[] {
  const { style, template } = look;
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
    const { overlay, index, order, from, to, box, size } = placed;
    if (overlay.type === 'card' && template.EndCard) {
      const content = <OwnEndCard {...{ overlay, from, to, scene, look }} />;
      return [
        {
          name: `The end card of the template "${template.name}"`,
          order,
          slots: [{ from, to, box }],
          content,
        },
      ];
    }
    const Component = OVERLAY_COMPONENTS[overlay.type] as FC<OverlayProps> | null;
    if (!Component) return [];
    const drawn = <Component {...{ overlay, size, from, scene, style }} />;
    const content = fillsFrame(overlay) ? (
      drawn
    ) : (
      <Sticker placed={placed} scene={scene}>
        {drawn}
      </Sticker>
    );
    return [{ name: `overlays[${index}]`, order, slots: [{ from, to, box }], content }];
  });
  return [...vignettes, ...overlays];
}

/** The text of a clip's overlays, and the fonts that they name. */
export function overlayText(overlays: Overlay[] = []): { text: string; fonts: string[] } {
  const texts = overlays.flatMap((overlay) => kindOf(overlay).text?.(overlay) ?? []);
  return {
    text: texts.flatMap(({ main, detail = '' }) => [main, detail]).join(' '),
    fonts: texts.flatMap(({ font }) => font ?? []),
  };
}

type StickerProps = { placed: PlacedOverlay; scene: Scene; children: ReactNode };
type Motion = Pick<OverlayProps<'text'>['overlay'], 'entrance' | 'opacity' | 'rotation'>;

/** Gives an overlay that does not fill the frame its entrance, exit, opacity and rotation. */
function Sticker({ placed: { overlay, from, to, box, size }, scene, children }: StickerProps): ReactNode {
  const time = { frame: useCurrentFrame(), fps: useVideoConfig().fps };
  const { entrance = from === 0 ? 'none' : 'pop', opacity, rotation } = overlay as Motion;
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
        {children}
      </div>
    </AbsoluteFill>
  );
}
