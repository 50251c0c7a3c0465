import type { ReactNode } from 'react';
import { useCurrentFrame, useVideoConfig } from 'remotion';
import type { TextPlacement } from '../../src/clip/placement/place-text.ts';
import { CardHook } from '../../templates/parts/CardHook.tsx';
import { caseCss, fontCss, spacingFor } from '../../templates/parts/text-css.ts';
import { Fit } from '../../templates/parts/Fit.tsx';
import type { Look } from './look.ts';
import { plainText } from './plain-text.ts';
import { withWordBreaks } from './with-word-breaks.ts';

const FONT_SIZES = { small: 50, medium: 64, large: 82 };

type Props = { slot: NonNullable<TextPlacement['hook']>; look: Look };

export function Hook({ slot, look: { template, options, style } }: Props): ReactNode {
  const frame = useCurrentFrame();
  const { fps, durationInFrames } = useVideoConfig();
  const { text, dir } = plainText(slot.hook.text);
  const fontSize = FONT_SIZES[slot.hook.size ?? 'medium'];
  const hook = {
    text: withWordBreaks(text),
    fontSize,
    from: slot.from,
    to: slot.to === durationInFrames ? Infinity : slot.to,
  };
  const Drawn = template.Hook ?? CardHook;
  return (
    <Fit box={slot.box} align={slot.align} margin={template.Hook ? 24 : 14}>
      <div
        dir={dir}
        style={{
          ...fontCss(style.headingFont, 800, fontSize),
          ...caseCss(style.hookCase),
          ...spacingFor(text, -1, 1.24),
          color: style.hookColor,
          wordSpacing: '0.05em',
          wordBreak: 'keep-all',
          textAlign: 'center',
          textWrap: 'balance',
          whiteSpaceCollapse: 'preserve-breaks',
        }}
      >
        <Drawn hook={hook} frame={frame} fps={fps} options={template.Hook ? options : style} />
      </div>
    </Fit>
  );
}
