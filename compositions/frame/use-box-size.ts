import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { even, type Size } from '../../src/clip/geometry/rect.ts';

/** An element's size in the layout, which transforms leave alone. It is measured on every render, before the paint. */
export function useBoxSize(): [RefObject<HTMLDivElement | null>, Size | undefined] {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  const measure = (): void => {
    const { offsetWidth: width = 0, offsetHeight: height = 0 } = box.current ?? {};
    setSize((known) => {
      if (known?.width === width && known.height === height) return known;
      return width > 0 && height > 0 ? { width, height } : undefined;
    });
  };
  useLayoutEffect(() => {
    measure();
    // The effects of its ancestors, which fit text and settle viewport units, run after this one.
    queueMicrotask(measure);
  });
  return [box, size];
}

/** The size in output pixels that footage is framed for, in a box of the canvas. */
export const outputSize = ({ width, height }: Size, scale: number): Size => ({
  width: Math.max(2, even(width * scale)),
  height: Math.max(2, even(height * scale)),
});
