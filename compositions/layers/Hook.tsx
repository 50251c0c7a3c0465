import type { ReactNode } from 'react';
import { useCurrentFrame, useVideoConfig } from 'remotion';
import type { TextPlacement } from '../../src/clip/place-text.ts';
import { MONTSERRAT } from '../../templates/parts/fonts.ts';
import { overshoot, progressSince } from '../../templates/parts/timing.ts';
import { Fit } from './Fit.tsx';

export const HOOK_FONT = `800 ${MONTSERRAT}`;
const FONT_SIZES = { small: 50, medium: 64, large: 82 };

export function Hook({ slot }: { slot: NonNullable<TextPlacement['hook']> }): ReactNode {
  const frame = useCurrentFrame();
  const { fps, durationInFrames } = useVideoConfig();
  // Readable on the first frame, which feeds show as the cover.
  const arrived = overshoot(progressSince(slot.from, 0.27, { frame, fps }));
  const staying = slot.to === durationInFrames ? 1 : progressSince(frame, 0.2, { frame: slot.to - 1, fps });
  return (
    <Fit box={slot.box} align={slot.align} margin={12}>
      <div
        dir="auto"
        style={{
          font: `800 ${FONT_SIZES[slot.hook.size ?? 'medium']}px/1.24 ${MONTSERRAT}`,
          letterSpacing: '-0.02em',
          textAlign: 'center',
          textWrap: 'balance',
          whiteSpace: 'pre-line',
          padding: '0.16em 0',
          color: '#101114',
          opacity: staying,
          transform: `scale(${0.92 + 0.08 * arrived})`,
          filter: 'drop-shadow(0 4px 6px rgba(0, 0, 0, 0.3))',
        }}
      >
        <span
          style={{
            background: '#fff',
            borderRadius: '0.3em',
            padding: '0.16em 0.4em',
            boxDecorationBreak: 'clone',
            WebkitBoxDecorationBreak: 'clone',
          }}
        >
          {/* Positioned, so that the card of the next line does not cover this line's descenders. */}
          <span style={{ position: 'relative' }}>{slot.hook.text.trim()}</span>
        </span>
      </div>
    </Fit>
  );
}
