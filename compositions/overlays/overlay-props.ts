import type { Size } from '../../src/clip/geometry/rect.ts';
import type { Scene } from '../../src/clip/scene.ts';
import type { Overlay } from '../../src/clip/schema/edit-schema.ts';
import type { Style } from '../../templates/style.ts';

type WithType<Each, Type> = Each extends { type: infer Types } ? (Type extends Types ? Each : never) : never;

/** What an overlay's component gets. It draws at `size`, from the frame `from` on. */
export type OverlayProps<Type extends Overlay['type'] = Overlay['type']> = {
  overlay: WithType<Overlay, Type>;
  size: Size;
  from: number;
  scene: Scene;
  style: Style;
};
