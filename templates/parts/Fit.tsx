import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Size } from '../../src/clip/geometry/rect.ts';
import { exposeBackdrop } from './expose-backdrop.ts';
import { tieToFrame } from './tie-to-frame.ts';

type Props = { box: Size; align: 'top' | 'center' | 'bottom'; margin: number; children: ReactNode };

const SHRINK_STEP = 0.94;
const MIN_SCALE = 0.02;
/** A word that would need a smaller scale is broken across lines instead. */
const MIN_UNBROKEN_SCALE = 0.5;

/**
 * Shrinks its content until it fits the box, less a margin for outlines and motion. It measures layout, which
 * transforms leave alone, so an animated word does not make its page breathe.
 */
export function Fit({ box, align, margin, children }: Props): ReactNode {
  const content = useRef<HTMLDivElement>(null);
  const fitted = useRef('');
  const width = box.width - 2 * margin;
  const height = box.height - 2 * margin;

  useLayoutEffect(() => {
    const element = content.current!;
    const markup = `${width} ${height} ${align} ${element.innerHTML}`;
    if (markup === fitted.current) return;
    fitted.current = markup;

    tieToFrame(element);
    const needsBackdrop = exposeBackdrop(element);
    element.style.zoom = '';
    element.style.width = 'min-content';
    element.style.overflowWrap = 'normal';
    let scale = Math.min(1, width / element.offsetWidth);
    if (scale < MIN_UNBROKEN_SCALE) {
      element.style.overflowWrap = 'anywhere';
      scale = Math.min(MIN_UNBROKEN_SCALE, width / element.offsetWidth);
    }
    for (; ; scale *= SHRINK_STEP) {
      element.style.width = `${width / scale}px`;
      if (element.offsetHeight * scale <= height || scale < MIN_SCALE) break;
    }
    const spare = height - element.offsetHeight * scale;
    const top = Math.round({ top: 0, center: spare / 2, bottom: spare }[align]);
    Object.assign(
      element.style,
      needsBackdrop
        ? { transform: '', zoom: scale, left: `${margin / scale}px`, top: `${(margin + top) / scale}px` }
        : { transform: `translate(${margin}px, ${margin + top}px) scale(${scale})`, left: '', top: '' },
    );
  });

  return (
    <div ref={content} style={{ position: 'absolute', transformOrigin: '0 0' }}>
      {children}
    </div>
  );
}
