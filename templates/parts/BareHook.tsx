import type { CSSProperties, ReactNode } from 'react';
import type { HookProps } from '../template.ts';
import { leave } from './motions.ts';
import { strokeAndShadow } from './text-css.ts';
import { easeOut, progressSince } from './timing.ts';

/** A hook with no card, in the captions' stroke and shadow. */
export function BareHook({ hook, options, css, ...time }: HookProps & { css?: CSSProperties }): ReactNode {
  const arrived = easeOut(progressSince(hook.from, 0.27, time));
  return (
    <div
      style={{
        fontSize: '1.15em',
        fontWeight: options.fontWeight,
        textShadow: strokeAndShadow(options),
        transform: `scale(${0.94 + 0.06 * arrived})`,
        ...css,
        ...leave('fade', hook.to, time),
      }}
    >
      {hook.text}
    </div>
  );
}
