import { useContext, type CSSProperties, type ReactNode } from 'react';
import { FootageView } from './footage-context.ts';

export type FootageProps = { style?: CSSProperties; className?: string };

const SIZING = ['width', 'height', 'inset', 'right', 'bottom', 'flex', 'flexGrow', 'aspectRatio', 'gridArea'];
const FILL: CSSProperties = { position: 'absolute', left: 0, top: 0, width: '100%', height: '100%' };

/**
 * The clip's picture, cut and framed for this element's own box. Style it as any `<div>`: it may move, scale, turn,
 * fade and be masked. With no size, it fills its parent.
 *
 * @example
 * <Footage style={{ position: 'absolute', left: 90, top: 480, width: 900, height: 900, borderRadius: 48 }} />
 */
export function Footage({ style = {}, className }: FootageProps): ReactNode {
  const View = useContext(FootageView);
  if (!View) throw new Error("<Footage> is used outside a template's Frame.\nMove it into Frame.");
  const isSized = className !== undefined || SIZING.some((property) => property in style);
  return (
    <div className={className} style={{ ...(!isSized && FILL), ...style, contain: 'paint' }}>
      <View />
    </div>
  );
}
