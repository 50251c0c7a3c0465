import type { Size } from '../geometry/rect.ts';

export const scaleToWidth = (shape: Size, width: number): Size => ({
  width,
  height: (width * shape.height) / shape.width,
});
