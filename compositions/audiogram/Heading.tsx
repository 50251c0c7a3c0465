import type { ReactNode } from 'react';
import type { AudiogramPlaces } from '../../src/clip/audiogram/place-audiogram.ts';
import type { Size } from '../../src/clip/geometry/rect.ts';
import { fontCss, spacingFor } from '../../templates/parts/text-css.ts';
import type { Style } from '../../templates/style.ts';
import { Fit } from '../../templates/parts/Fit.tsx';
import { plainText } from '../layers/plain-text.ts';

type Props = { title: string; show: string; box: Size; align: AudiogramPlaces['align']; style: Style };

/** An audiogram's title, under the name of its show. */
export function Heading({ style, align, box, ...given }: Props): ReactNode {
  const [show, title] = [plainText(given.show), plainText(given.title)];
  const label = {
    ...spacingFor(show.text, 10, 1.3),
    fontSize: '0.5em',
    fontWeight: 700,
    marginBottom: '0.4em',
  };
  const fontSize = Math.min(92, Math.max(58, Math.round(box.height / 6)));
  return (
    <Fit box={box} align="center" margin={6}>
      <div
        style={{
          ...fontCss(style.headingFont, 800, fontSize),
          color: '#fff',
          textAlign: align,
          textWrap: 'balance',
        }}
      >
        {show.text && (
          <div dir={show.dir} style={{ ...label, color: style.accentColor, textTransform: 'uppercase' }}>
            {show.text}
          </div>
        )}
        <div
          dir={title.dir}
          style={{ ...spacingFor(title.text, -1.5, 1.14), whiteSpaceCollapse: 'preserve-breaks' }}
        >
          {title.text}
        </div>
      </div>
    </Fit>
  );
}
