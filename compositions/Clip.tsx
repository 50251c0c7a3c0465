import { Fragment, useMemo, type ReactNode } from 'react';
import { AbsoluteFill, Freeze, useCurrentFrame } from 'remotion';
import { previewMix } from '../src/clip/sound/preview-mix.ts';
import { levelAt, ORDER } from '../src/clip/time/reel.ts';
import { buildScene } from '../src/clip/scene.ts';
import { insetsOf } from '../src/clip/frame/scene-in-box.ts';
import { FootageView } from '../templates/parts/footage-context.ts';
import type { Template } from '../templates/template.ts';
import type { ClipCompositionProps } from './clip-composition-schema.ts';
import { BoxedFootage, ClipContext } from './frame/BoxedFootage.tsx';
import { footageLayers } from './footage/footage-layers.tsx';
import { Footage } from './footage/Footage.tsx';
import { Soundtrack } from './footage/Soundtrack.tsx';
import { slotAt, type Layer } from './layers/layer.ts';
import { LayerBox } from './layers/LayerBox.tsx';
import { SafeAreaGuide } from './SafeAreaGuide.tsx';
import { stackLayers } from './stack-layers.tsx';
import { useFonts } from './use-fonts.ts';

type Props = ClipCompositionProps & {
  templates?: Template[];
  /** For the engines, which mix the sound themselves. */
  silent?: boolean;
};

/**
 * A clip of a plan in one aspect. `calculateClipMetadata` gives it its size, length and `footage`.
 *
 * @example
 * <Composition id="Short" component={Clip} calculateMetadata={calculateClipMetadata} defaultProps={{ ...clip, aspect: '9:16' }} />
 */
export function Clip(props: Props): ReactNode {
  const scene = useMemo(() => buildScene(props, props.aspect, props.footage ?? {}), [props]);
  const { layers, fonts, characters } = useMemo(
    () => stackLayers(scene, props.templates),
    [scene, props.templates],
  );
  const mix = useMemo(() => (props.silent ? undefined : previewMix(scene)), [scene, props.silent]);
  const fontsLoaded = useFonts(fonts, characters);
  const level = levelAt(scene.fades, useCurrentFrame());

  const hasFrame = layers.some(({ isFrame }) => isFrame);

  const stack = [
    ...footageLayers(hasFrame ? { ...scene, inserts: insetsOf(scene), matte: undefined } : scene),
    ...(fontsLoaded ? layers : []).map((layer) => ({
      order: layer.order ?? ORDER.text,
      element: <PlacedLayer layer={layer} language={props.language} />,
    })),
  ].map(({ order, element }, key) => ({ order, element: <Fragment key={key}>{element}</Fragment> }));

  return (
    <AbsoluteFill style={{ background: '#000', overflow: 'hidden', isolation: 'isolate' }}>
      {/* Under a Frame, it is only heard. */}
      {(!hasFrame || mix) && (
        <AbsoluteFill style={{ opacity: hasFrame ? 0 : undefined }}>
          <Footage reel={scene} footage={scene.footage} volumeAt={mix?.recording} clip={scene.clip} />
        </AbsoluteFill>
      )}
      <ClipContext value={props}>
        <FootageView value={BoxedFootage}>
          {stack.sort((a, b) => a.order - b.order).map(({ element }) => element)}
        </FootageView>
      </ClipContext>
      {level < 1 && <AbsoluteFill style={{ background: '#000', opacity: 1 - level }} />}
      {mix && <Soundtrack scene={scene} mix={mix} />}
      {props.showSafeArea && <SafeAreaGuide area={scene.safeArea} />}
    </AbsoluteFill>
  );
}

function PlacedLayer({ layer, language }: { layer: Layer; language?: string }): ReactNode {
  const frame = useCurrentFrame();
  const slot = slotAt(layer, frame);
  if (!slot) return null;
  return (
    <LayerBox layer={layer} at={slot.box} language={language}>
      {layer.slideAt ? (
        <AbsoluteFill style={{ left: -layer.slideAt(frame) }}>
          <Freeze frame={0}>{layer.content}</Freeze>
        </AbsoluteFill>
      ) : (
        layer.content
      )}
    </LayerBox>
  );
}
