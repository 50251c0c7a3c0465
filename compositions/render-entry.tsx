// The entry of the bundle that both engines load. They supply every prop, size and length themselves.
import type { FC } from 'react';
import { Composition, registerRoot } from 'remotion';
import { Clip } from './Clip.tsx';
import { Stage } from './stage/Stage.tsx';
import { withTemplateFiles } from './template-files/with-template-files.tsx';

const placeholders = { width: 1080, height: 1920, fps: 30, durationInFrames: 1 };
const clip = withTemplateFiles(Clip) as FC;
const stage = withTemplateFiles(Stage) as FC;

registerRoot(() => (
  <>
    <Composition id="Clip" component={clip} {...placeholders} />
    <Composition id="Stage" component={stage} {...placeholders} />
  </>
));
