import type { ReactNode } from 'react';
import { TEXT_SIZE } from '../../src/clip/overlays/kinds/text.ts';
import { outline } from '../../templates/parts/outline.ts';
import { fontCss } from '../../templates/parts/text-css.ts';
import { Fit } from '../../templates/parts/Fit.tsx';
import { plainText } from '../layers/plain-text.ts';
import type { OverlayProps } from './overlay-props.ts';

/** A text overlay: on a box if it has a `boxColor`, and otherwise outlined, so that it reads on any footage. */
export function Label({ overlay: label, size, style }: OverlayProps<'text'>): ReactNode {
  const { font = style.headingFont, fontSize = TEXT_SIZE, color = '#ffffff', boxColor } = label;
  const { text, dir } = plainText(label.text);
  const ground = boxColor
    ? { background: boxColor, padding: '0.22em 0.4em', borderRadius: '0.25em' }
    : { textShadow: outline(Math.min(0.06, 6 / fontSize), 'rgba(0, 0, 0, 0.85)', 0.02, fontSize) };
  return (
    <Fit box={size} align="center" margin={Math.round(fontSize * 0.1)}>
      <div style={{ display: 'flex', justifyContent: 'center' }}>
        <div
          dir={dir}
          style={{
            ...fontCss(font, 800, fontSize),
            color,
            lineHeight: 1.2,
            textAlign: 'center',
            whiteSpace: 'pre-line',
            textWrap: 'balance',
            ...ground,
          }}
        >
          {text}
        </div>
      </div>
    </Fit>
  );
}
