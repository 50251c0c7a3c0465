import { aspectOfSize, canvasSize } from '../src/clip/geometry/aspect.ts';
import { even } from '../src/clip/geometry/rect.ts';
import { buildScene, type Scene } from '../src/clip/scene.ts';
import type { Template } from '../templates/template.ts';
import { buildLayers, type LayerStack } from './layers/build-layers.tsx';
import type { Layer } from './layers/layer.ts';

/** All that is drawn over a scene's footage. It is laid out on the canvas and scaled, so it looks alike at any size. */
export function stackLayers(scene: Scene, templates?: Template[]): LayerStack {
  const canvas = canvasSize(scene.size);
  if (canvas.width === scene.size.width) return buildLayers(scene, templates);
  const onCanvas = buildScene({ ...scene.clip, aspects: undefined }, aspectOfSize(canvas), scene.footage);
  const stack = buildLayers(onCanvas, templates);
  const scale = { x: scene.size.width / canvas.width, y: scene.size.height / canvas.height };
  return { ...stack, layers: stack.layers.map((layer) => scaleLayer(layer, scale)) };
}

function scaleLayer({ slots, content, slideAt, ...layer }: Layer, scale: { x: number; y: number }): Layer {
  const { width, height } = slots[0]!.box;
  const size = { width: Math.max(2, even(width * scale.x)), height: Math.max(2, even(height * scale.y)) };
  // Rounded at the bottom, unless it is near the top, so that a bar on either edge of the frame stays on it.
  const top = (y: number): number =>
    y > height ? even((y + height) * scale.y) - size.height : even(y * scale.y);
  const transform = slideAt ? `scale(${size.width / width}, ${size.height / height})` : `scale(${scale.x})`;
  return {
    ...layer,
    slots: slots.map(({ from, to, box }) => ({
      from,
      to,
      box: { x: even(box.x * scale.x), y: top(box.y), ...size },
    })),
    content: (
      <div
        data-scale={slideAt ? undefined : scale.x}
        style={{ position: 'absolute', width, height, transformOrigin: '0 0', transform }}
      >
        {content}
      </div>
    ),
    slideAt: slideAt && ((frame) => Math.round((slideAt(frame) * size.width) / width)),
  };
}
