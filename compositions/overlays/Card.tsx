import type { ReactNode } from 'react';
import { AbsoluteFill, Img, useCurrentFrame, useVideoConfig } from 'remotion';
import { enter } from '../../templates/parts/motions.ts';
import { fontCss } from '../../templates/parts/text-css.ts';
import { Fit } from '../../templates/parts/Fit.tsx';
import { plainText } from '../layers/plain-text.ts';
import type { OverlayProps } from './overlay-props.ts';

const SIZES = { text: 92, detail: 48, image: 240, gap: 44 };

/** An end card: the picture dims, and a call to action rises over it. */
export function Card({
  overlay: card,
  from,
  scene: { safeArea, footage },
  style,
}: OverlayProps<'card'>): ReactNode {
  const time = { frame: useCurrentFrame(), fps: useVideoConfig().fps };
  const { color = '#ffffff', boxColor = 'rgba(10, 11, 16, 0.82)', source, detail } = card;
  const { x: left, y: top, ...size } = safeArea;
  const { text, dir } = plainText(card.text);
  const image = source === undefined ? undefined : footage[source]!;
  const scale = image ? Math.min(SIZES.image / image.height, (2 * SIZES.image) / image.width) : 0;
  return (
    <AbsoluteFill style={{ background: boxColor, ...(from > 0 && enter('fade', from, time)) }}>
      <div
        style={{
          position: 'absolute',
          left,
          top,
          ...size,
          fontSize: SIZES.text,
          ...(from > 0 && enter('slide-up', from, time)),
        }}
      >
        <Fit box={size} align="center" margin={10}>
          <div
            dir={dir}
            style={{
              display: 'flex',
              flexDirection: 'column',
              alignItems: 'center',
              gap: SIZES.gap,
              textAlign: 'center',
              whiteSpace: 'pre-line',
              textWrap: 'balance',
            }}
          >
            {image && (
              <Img
                src={image.files[0]!.src}
                style={{ width: image.width * scale, height: image.height * scale }}
              />
            )}
            <div style={{ ...fontCss(style.headingFont, 800, SIZES.text), color, lineHeight: 1.15 }}>
              {text}
            </div>
            {detail && (
              <div
                dir="auto"
                style={{ ...fontCss(style.headingFont, 700, SIZES.detail), color: style.accentColor }}
              >
                {plainText(detail).text}
              </div>
            )}
          </div>
        </Fit>
      </div>
    </AbsoluteFill>
  );
}
