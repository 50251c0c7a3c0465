import { createContext } from 'react';
import type { Scene } from '../../src/clip/scene.ts';
import type { FrameMoment } from '../../templates/frame-props.ts';
import type { Style } from '../../templates/style.ts';

/** What the inside of a `<Footage>` needs to know. `frame` is the clip's, whatever sequences lie between. */
export const FrameContext = createContext<
  (FrameMoment & { frame: number; scene: Scene; style: Style }) | null
>(null);
