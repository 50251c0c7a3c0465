import { Component, type CSSProperties, type ReactNode } from 'react';
import { cancelRender, getRemotionEnvironment, useVideoConfig } from 'remotion';
import { canvasSize } from '../../src/clip/geometry/aspect.ts';
import type { Point } from '../../src/clip/geometry/rect.ts';
import { messageOf } from '../../src/errors.ts';
import { frameUnits } from '../../templates/parts/tie-to-frame.ts';
import type { Layer } from './layer.ts';

type Props = { layer: Layer; at: Point; language?: string; children: ReactNode };

/** The surroundings of a layer's content, which are the same in a clip and in a sprite sheet. */
export function LayerBox({ layer, at, language, children }: Props): ReactNode {
  const { width, height } = layer.slots[0]!.box;
  const style: CSSProperties = {
    ...frameUnits(canvasSize(useVideoConfig())),
    position: 'absolute',
    left: at.x,
    top: at.y,
    width,
    height,
    overflow: layer.slideAt ? 'hidden' : undefined,
  };
  return (
    <div lang={language} style={style}>
      <Blame name={layer.name}>{children}</Blame>
    </div>
  );
}

/** Puts the layer's name on whatever it throws. */
class Blame extends Component<{ name: string; children: ReactNode }, { failure: Error | null }> {
  override state = { failure: null as Error | null };

  static getDerivedStateFromError(error: unknown): { failure: Error } {
    return { failure: error instanceof Error ? error : new Error(messageOf(error)) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    const named = new Error(`${this.props.name} failed: ${failure.message}`, { cause: failure });
    // React only unmounts the page, which would leave the fast engine to fail on something else.
    if (getRemotionEnvironment().isRendering) cancelRender(named);
    throw named;
  }
}
