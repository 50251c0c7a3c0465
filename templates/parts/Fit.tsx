import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Size } from '../../src/clip/geometry/rect.ts';
import { exposeBackdrop } from './expose-backdrop.ts';
import { tieToFrame } from './tie-to-frame.ts';

type Props = { box: Size; align: 'top' | 'center' | 'bottom'; margin: number; children: ReactNode };

const SHRINK_STEP = 0.94;
const MIN_SCALE = 0.02;
/** A word that would need a smaller scale is broken across lines instead. */
const MIN_UNBROKEN_SCALE = 0.5;
const STYLE_ATTRIBUTE = /(<[^<>]*?) style="([^"]*)"/g;
const PAINT_ONLY = /(?<=^|; )(transform|opacity|color): [^;]*; ?/g;

/** Markup without the styles that leave layout alone. They are what most animations change, and measuring is slow. */
const layoutOf = (markup: string): string =>
  markup.replace(
    STYLE_ATTRIBUTE,
    (_, tag: string, css: string) => tag + css.replace(PAINT_ONLY, '').trimEnd(),
  );

/**
 * Shrinks its content until it fits the box, less a margin for outlines and motion. It measures layout, which
 * transforms leave alone, so an animated word does not make its page breathe.
 */
export function Fit({ box, align, margin, children }: Props): ReactNode {
  const content = useRef<HTMLDivElement>(null);
  const fitted = useRef({ markup: '', layout: '' });
  const width = box.width - 2 * margin;
  const height = box.height - 2 * margin;

  useLayoutEffect(() => {
    const element = content.current!;
    const markup = `${width} ${height} ${align} ${element.innerHTML}`;
    const before = fitted.current;
    if (markup === before.markup) return;
    fitted.current = { markup, layout: layoutOf(markup) };
    tieToFrame(element);
    if (fitted.current.layout === before.layout) return;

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
