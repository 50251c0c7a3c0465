// The entry of the bundle that both engines load. They supply every prop, size and length themselves.
import type { FC } from 'react';
import { Composition, registerRoot } from 'remotion';
import { Clip } from './Clip.tsx';
import { Stage } from './stage/Stage.tsx';

const placeholders = { width: 1080, height: 1920, fps: 30, durationInFrames: 1 };

registerRoot(() => (
  <>
    <Composition id="Clip" component={Clip as FC} {...placeholders} />
    <Composition id="Stage" component={Stage as FC} {...placeholders} />
  </>
));
