import type { ReactNode } from 'react';
import { useCurrentFrame, useVideoConfig } from 'remotion';
import type { TextPlacement } from '../../src/clip/placement/place-text.ts';
import { CardLowerThird } from '../../templates/parts/CardLowerThird.tsx';
import { fontCss, spacingFor } from '../../templates/parts/text-css.ts';
import { Fit } from '../../templates/parts/Fit.tsx';
import type { Look } from './look.ts';
import { plainText } from './plain-text.ts';

type Props = { slot: TextPlacement['lowerThirds'][number]; look: Look };

export function LowerThird({ slot, look: { template, options, style } }: Props): ReactNode {
  const frame = useCurrentFrame();
  const { fps } = useVideoConfig();
  const { text: name, dir } = plainText(slot.lowerThird.name);
  const title = plainText(slot.lowerThird.title ?? '').text || undefined;
  const Drawn = template.LowerThird ?? CardLowerThird;
  return (
    <Fit box={slot.box} align="bottom" margin={4}>
      <div
        dir={dir}
        style={{
          ...fontCss(style.headingFont, 700, 44),
          ...spacingFor(name, -1, 1.23),
          color: style.lowerThirdColor,
          width: 'fit-content',
          marginInline: slot.isCentred ? 'auto' : undefined,
        }}
      >
        <Drawn
          lowerThird={{ name, title, from: slot.from, to: slot.to }}
          frame={frame}
          fps={fps}
          options={template.LowerThird ? options : style}
        />
      </div>
    </Fit>
  );
}
