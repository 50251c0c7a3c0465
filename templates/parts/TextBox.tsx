import type { CSSProperties, ReactNode } from 'react';
import type { Rect } from '../../src/clip/geometry/rect.ts';
import { Fit } from './Fit.tsx';
import { place } from './place.ts';

type Props = { area: Rect; align?: 'top' | 'center' | 'bottom'; style?: CSSProperties; children: ReactNode };

/**
 * Sets text in a rectangle of the frame, in the direction of its script, and shrinks it until it fits.
 *
 * @example
 * <TextBox area={safeArea} align="top" style={{ fontSize: 80 }}>{title}</TextBox>
 */
export function TextBox({ area, align = 'center', style, children }: Props): ReactNode {
  return (
    <div style={place(area)}>
      <Fit box={area} align={align} margin={0}>
        <div dir="auto" style={{ textWrap: 'balance', whiteSpaceCollapse: 'preserve-breaks', ...style }}>
          {children}
        </div>
      </Fit>
    </div>
  );
}
