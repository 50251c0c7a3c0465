import type { ReactNode } from 'react';
import type { LowerThirdProps } from '../template.ts';
import { fontFamily } from './fonts.ts';
import { leave } from './motions.ts';
import { easeOut, progressSince } from './timing.ts';

/** The usual lower third: a card with a bar in the accent colour, wiped open. */
export function CardLowerThird({ lowerThird, options, ...time }: LowerThirdProps): ReactNode {
  const opened = easeOut(progressSince(lowerThird.from, 0.35, time));
  const radius = Math.min(20, options.boxRadius * 0.6);
  return (
    <div
      style={{
        display: 'flex',
        gap: 20,
        paddingBlock: 17,
        paddingInline: '18px 32px',
        background: options.lowerThirdBoxColor,
        clipPath: `inset(0 ${((1 - opened) * 100).toFixed(1)}% 0 0 round ${radius}px)`,
        ...leave('fade', lowerThird.to, time),
      }}
    >
      <div style={{ flex: 'none', width: 8, borderRadius: radius / 5, background: options.accentColor }} />
      <div>
        <div>{lowerThird.name}</div>
        {lowerThird.title ? (
          <div
            style={{
              fontFamily: fontFamily('Inter'),
              fontWeight: 500,
              fontSize: 32,
              lineHeight: 1.3,
              opacity: 0.82,
            }}
          >
            {lowerThird.title}
          </div>
        ) : null}
      </div>
    </div>
  );
}
