import { createContext, Fragment, useContext, useMemo, type ReactNode } from 'react';
import { AbsoluteFill, Freeze, useCurrentFrame } from 'remotion';
import type { FootageBySource } from '../../src/clip/footage.ts';
import { sceneInBox } from '../../src/clip/frame/scene-in-box.ts';
import { canvasSize, frameSize, type Aspect } from '../../src/clip/geometry/aspect.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { footageLayers } from '../footage/footage-layers.tsx';
import { Footage } from '../footage/Footage.tsx';
import { FrameContext } from './frame-context.ts';
import { outputSize, useBoxSize } from './use-box-size.ts';

export const ClipContext = createContext<(ClipProps & { aspect: Aspect; footage?: FootageBySource }) | null>(
  null,
);

/** The picture in a `<Footage>` of the `Clip` composition. It is silent, since a `Frame` may have none or several. */
export function BoxedFootage(): ReactNode {
  const props = useContext(ClipContext)!;
  const { frame } = useContext(FrameContext)!;
  const isShifted = useCurrentFrame() !== frame;
  const [box, size] = useBoxSize();
  const scene = useMemo(() => {
    const output = frameSize(props.aspect);
    const scale = output.width / canvasSize(output).width;
    return size && sceneInBox(props, props.aspect, outputSize(size, scale), props.footage ?? {});
  }, [props, size]);

  const picture = scene && size && (
    <div
      style={{
        position: 'absolute',
        left: 0,
        top: 0,
        ...scene.size,
        isolation: 'isolate',
        transformOrigin: '0 0',
        transform: `scale(${size.width / scene.size.width}, ${size.height / scene.size.height})`,
      }}
    >
      <Footage reel={scene} footage={scene.footage} clip={scene.clip} />
      {footageLayers(scene)
        .sort((a, b) => a.order - b.order)
        .map(({ element }, key) => (
          <Fragment key={key}>{element}</Fragment>
        ))}
    </div>
  );
  // A <Sequence> around it must not shift the picture from the sound.
  return (
    <AbsoluteFill ref={box}>{isShifted ? <Freeze frame={frame}>{picture}</Freeze> : picture}</AbsoluteFill>
  );
}
