import type { ReactNode } from 'react';
import { useCurrentFrame, useVideoConfig } from 'remotion';
import type { TextPlacement } from '../../src/clip/place-text.ts';
import { INTER } from '../../templates/parts/fonts.ts';
import { easeOut, progressSince } from '../../templates/parts/timing.ts';
import { Fit } from './Fit.tsx';

export const LOWER_THIRD_FONT = `700 ${INTER}`;

type Props = { slot: TextPlacement['lowerThirds'][number]; accentColor: string };

export function LowerThird({ slot, accentColor }: Props): ReactNode {
  const frame = useCurrentFrame();
  const { fps } = useVideoConfig();
  const opened = easeOut(progressSince(slot.from, 0.35, { frame, fps }));
  const staying = progressSince(frame, 0.2, { frame: slot.to - 1, fps });
  const { name, title } = slot.lowerThird;
  return (
    <Fit box={slot.box} align="bottom" margin={4}>
      <div
        style={{
          display: 'flex',
          gap: 20,
          width: 'fit-content',
          padding: '17px 32px 17px 18px',
          borderRadius: 20,
          background: 'rgba(14, 15, 20, 0.86)',
          opacity: staying,
          clipPath: `inset(0 ${((1 - opened) * 100).toFixed(1)}% 0 0 round 20px)`,
        }}
      >
        <div style={{ flex: 'none', width: 8, borderRadius: 4, background: accentColor }} />
        <div dir="auto">
          <div style={{ font: `700 44px/54px ${INTER}`, letterSpacing: '-0.015em', color: '#fff' }}>
            {name}
          </div>
          {title ? <div style={{ font: `500 32px/42px ${INTER}`, color: '#cfd2db' }}>{title}</div> : null}
        </div>
      </div>
    </Fit>
  );
}
