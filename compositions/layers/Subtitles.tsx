import type { ReactNode } from 'react';
import { useCurrentFrame } from 'remotion';
import { lastAtOrBefore } from '../../src/clip/time/last-at-or-before.ts';
import type { Subtitle } from '../../src/clip/placement/place-subtitles.ts';
import type { Size } from '../../src/clip/geometry/rect.ts';
import { fontCss, spacingFor } from '../../templates/parts/text-css.ts';
import { Fit } from '../../templates/parts/Fit.tsx';
import { plainText } from './plain-text.ts';

/** Quiet beside any template, and readable when small. */
export const SUBTITLE_FONT = 'Inter';

/** The second language, under the captions: whole lines on a dark band, so that only one thing moves. */
export function Subtitles({ lines, box }: { lines: Subtitle[]; box: Size }): ReactNode {
  const frame = useCurrentFrame();
  const line = lines[lastAtOrBefore(lines, frame, ({ from }) => from)];
  if (!line || frame >= line.to) return null;
  const { text, dir } = plainText(line.text);
  return (
    <Fit box={box} align="top" margin={4}>
      <div
        dir={dir}
        style={{
          ...fontCss(SUBTITLE_FONT, 600, 42),
          ...spacingFor(text, 0, 1.42),
          color: 'white',
          textAlign: 'center',
          textWrap: 'balance',
        }}
      >
        <span
          style={{
            padding: '0.1em 0.35em',
            borderRadius: '0.22em',
            background: 'rgb(0 0 0 / 0.72)',
            boxDecorationBreak: 'clone',
          }}
        >
          {text}
        </span>
      </div>
    </Fit>
  );
}
