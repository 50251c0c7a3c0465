import type { ReactNode } from 'react';
import { AbsoluteFill, useCurrentFrame } from 'remotion';
import type { FootageBySource } from '../../src/clip/footage.ts';
import type { Matte } from '../../src/clip/time/matte-reel.ts';
import { levelAt, ORDER, type Insert } from '../../src/clip/time/reel.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { Footage } from './Footage.tsx';

export type Stacked = { order: number; element: ReactNode };

/** The footage that lies over the clip's own, each with its place in the stack. */
export function footageLayers(scene: Scene): Stacked[] {
  const { inserts, matte, footage } = scene;
  const layers = inserts.map((insert) => ({
    order: insert.order,
    element: <InsertView insert={insert} footage={footage} />,
  }));
  if (!matte) return layers;
  const blur = <AbsoluteFill style={{ backdropFilter: `blur(${matte.blur}px)` }} />;
  return [
    ...layers,
    ...(matte.blur ? [{ order: ORDER.behind - 1, element: blur }] : []),
    { order: ORDER.speaker, element: <Speaker scene={scene} matte={matte} /> },
  ];
}

function InsertView({ insert, footage }: { insert: Insert; footage: FootageBySource }): ReactNode {
  const frame = useCurrentFrame();
  const { at, size, radius, fades } = insert;
  const opacity = levelAt(fades, frame);
  return (
    <div
      style={{
        position: 'absolute',
        left: at.x,
        top: at.y,
        ...size,
        overflow: 'hidden',
        borderRadius: radius,
        opacity,
      }}
    >
      <Footage reel={insert} footage={footage} />
    </div>
  );
}

/** CSS cannot mask with a video. So the speaker's shape is cut out of what is below, and the speaker added in. */
function Speaker({ scene, matte }: { scene: Scene; matte: Matte }): ReactNode {
  const mask = <Footage reel={matte} footage={scene.footage} />;
  return (
    <>
      <AbsoluteFill style={{ filter: 'invert(1)', mixBlendMode: 'multiply' }}>{mask}</AbsoluteFill>
      <AbsoluteFill style={{ mixBlendMode: 'plus-lighter' }}>
        <Footage reel={scene} footage={scene.footage} />
        <AbsoluteFill style={{ mixBlendMode: 'multiply' }}>{mask}</AbsoluteFill>
      </AbsoluteFill>
    </>
  );
}
