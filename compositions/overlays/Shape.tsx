import type { ReactNode } from 'react';
import type { OverlayProps } from './overlay-props.ts';

const STROKE = 10;
/** Leaves room for the stroke and its shadow. */
const INSET = STROKE;
/** The corners of an arrow that points right, in a square from 0 to 1. */
const ARROW = [
  [0, 0.33],
  [0.58, 0.33],
  [0.58, 0],
  [1, 0.5],
  [0.58, 1],
  [0.58, 0.67],
  [0, 0.67],
] as const;

export function Shape({ overlay: shape, size, style }: OverlayProps<'box' | 'circle' | 'arrow'>): ReactNode {
  const { type, color = style.accentColor, fill = type === 'arrow' ? color : 'none' } = shape;
  const [width, height] = [Math.max(1, size.width - 2 * INSET), Math.max(1, size.height - 2 * INSET)];
  const corners = ARROW.map(([x, y]) => `${INSET + x * width},${INSET + y * height}`);
  return (
    <svg {...size} style={{ display: 'block', filter: 'drop-shadow(0 2px 3px rgba(0, 0, 0, 0.55))' }}>
      <g fill={fill} stroke={color} strokeWidth={STROKE} strokeLinejoin="round">
        {type === 'box' && <rect x={INSET} y={INSET} width={width} height={height} rx={1.6 * STROKE} />}
        {type === 'circle' && (
          <ellipse cx={size.width / 2} cy={size.height / 2} rx={width / 2} ry={height / 2} />
        )}
        {type === 'arrow' && <polygon points={corners.join(' ')} />}
      </g>
    </svg>
  );
}
