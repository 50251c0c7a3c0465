import type { ReactNode } from 'react';
import type { HookProps } from '../template.ts';
import { leave } from './motions.ts';
import { overshoot, progressSince } from './timing.ts';

/** The usual hook: each line on a card. It can be read on the first frame, which feeds show as the cover. */
export function CardHook({ hook, options, ...time }: HookProps): ReactNode {
  const arrived = overshoot(progressSince(hook.from, 0.27, time));
  return (
    <div
      style={{
        padding: '0.16em 0',
        transform: `scale(${0.92 + 0.08 * arrived})`,
        filter: 'drop-shadow(0 3px 4px rgba(0, 0, 0, 0.3))',
        ...leave('fade', hook.to, time),
      }}
    >
      <span
        style={{
          background: options.hookBoxColor,
          borderRadius: `${Math.min(30, options.boxRadius) / 100}em`,
          padding: '0.16em 0.4em',
          boxDecorationBreak: 'clone',
          WebkitBoxDecorationBreak: 'clone',
        }}
      >
        {/* Positioned, so that the card of the next line does not cover this line's descenders. */}
        <span style={{ position: 'relative' }}>{hook.text}</span>
      </span>
    </div>
  );
}
