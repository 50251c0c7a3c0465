import type { CSSProperties, ReactNode } from 'react';
import { AbsoluteFill, Img } from 'remotion';
import type { AudiogramPlaces } from '../../src/clip/audiogram/place-audiogram.ts';
import type { Rect } from '../../src/clip/geometry/rect.ts';
import { fontCss, spacingFor } from '../../templates/parts/text-css.ts';
import type { Style } from '../../templates/style.ts';
import { Fit } from '../layers/Fit.tsx';
import { plainText } from '../layers/plain-text.ts';

type Props = { art?: string; title: string; show: string; places: AudiogramPlaces; style: Style };

const NIGHT = '#10121f';
const PLAIN_GROUND = `radial-gradient(90% 60% at 100% 100%, #5b1f5e, transparent), linear-gradient(160deg, #322a6e, ${NIGHT} 70%)`;
const WHOLE: CSSProperties = {
  position: 'absolute',
  width: '100%',
  height: '100%',
  maxWidth: 'none',
  objectFit: 'cover',
};
const at = ({ x, y, width, height }: Rect): CSSProperties => ({
  position: 'absolute',
  left: x,
  top: y,
  width,
  height,
});

/** The still part of an audiogram: a ground in the art's own colours, the art, and the title. */
export function Poster({ art, places, style, ...heading }: Props): ReactNode {
  return (
    <AbsoluteFill style={{ background: art ? NIGHT : PLAIN_GROUND, overflow: 'hidden' }}>
      {art && (
        <>
          {/* Scaled past the frame, where the blur fades out. */}
          <Img src={art} style={{ ...WHOLE, filter: 'blur(70px) saturate(1.5)', transform: 'scale(1.4)' }} />
          <AbsoluteFill style={{ background: 'linear-gradient(rgba(8, 9, 16, 0.5), rgba(8, 9, 16, 0.8))' }} />
          <Img
            src={art}
            style={{
              ...WHOLE,
              ...at(places.art!),
              borderRadius: '6%',
              boxShadow: '0 24px 70px rgba(0, 0, 0, 0.5)',
            }}
          />
        </>
      )}
      {places.heading && (
        <div style={at(places.heading)}>
          <Fit box={places.heading} align="center" margin={6}>
            <Heading
              {...heading}
              style={style}
              align={places.align}
              fontSize={Math.min(92, Math.max(58, Math.round(places.heading.height / 6)))}
            />
          </Fit>
        </div>
      )}
    </AbsoluteFill>
  );
}

type HeadingProps = Pick<Props, 'title' | 'show' | 'style'> &
  Pick<AudiogramPlaces, 'align'> & { fontSize: number };

function Heading({ style, align, fontSize, ...given }: HeadingProps): ReactNode {
  const [show, title] = [plainText(given.show), plainText(given.title)];
  const label = {
    ...spacingFor(show.text, 10, 1.3),
    fontSize: '0.5em',
    fontWeight: 700,
    marginBottom: '0.4em',
  };
  return (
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
  );
}
