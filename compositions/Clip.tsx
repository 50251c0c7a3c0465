import { useMemo, type ReactNode } from 'react';
import { AbsoluteFill, Freeze, useCurrentFrame } from 'remotion';
import { buildScene } from '../src/clip/scene.ts';
import type { Template } from '../templates/template.ts';
import type { ClipCompositionProps } from './clip-composition-schema.ts';
import { Footage } from './Footage.tsx';
import { SafeAreaGuide } from './SafeAreaGuide.tsx';
import { stackLayers } from './stack-layers.tsx';
import { slotAt, type Layer } from './layers/layer.ts';
import { LayerBox } from './layers/LayerBox.tsx';
import { useFonts } from './use-fonts.ts';

export function Clip(props: ClipCompositionProps & { templates?: Template[] }): ReactNode {
  const scene = useMemo(() => buildScene(props, props.aspect, props.footage ?? {}), [props]);
  const { layers, fonts, characters } = useMemo(
    () => stackLayers(scene, props.templates),
    [scene, props.templates],
  );
  const fontsLoaded = useFonts(fonts, characters);
  return (
    <AbsoluteFill style={{ background: '#000', overflow: 'hidden' }}>
      <Footage scene={scene} />
      {fontsLoaded &&
        layers.map((layer, index) => <PlacedLayer key={index} layer={layer} language={props.language} />)}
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
