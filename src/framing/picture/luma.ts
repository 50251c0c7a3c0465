import type { Size } from '../../clip/geometry/rect.ts';

/** A picture's brightness, a byte a pixel. */
export type Luma = Size & { luma: Uint8Array };

/** A copy whose shorter side is at most about `side`, by a whole factor. Each pixel is the mean of two on a diagonal. */
export function shrink({ width, height, luma }: Luma, side: number): Luma {
  const factor = Math.max(1, Math.round(Math.min(width, height) / side));
  const size = { width: Math.floor(width / factor), height: Math.floor(height / factor) };
  const small = new Uint8Array(size.width * size.height);
  const diagonal = factor > 1 ? width + 1 : 0;
  for (let y = 0, out = 0; y < size.height; y++) {
    for (let x = 0, at = y * factor * width; x < size.width; x++, at += factor)
      small[out++] = (luma[at]! + luma[at + diagonal]!) >> 1;
  }
  return { ...size, luma: small };
}

/** The darkest and lightest value in each square block of a picture. `width` and `height` count blocks. */
export type Blocks = Size & { side: number; low: Uint8Array; high: Uint8Array };

export function measureBlocks({ width, height, luma }: Luma, side: number): Blocks {
  const size = { width: Math.ceil(width / side), height: Math.ceil(height / side) };
  const low = new Uint8Array(size.width * size.height).fill(255);
  const high = new Uint8Array(low.length);
  for (let y = 0; y < height; y++) {
    const rowEnd = (y + 1) * width;
    for (let at = y * width, block = Math.floor(y / side) * size.width; at < rowEnd; block++) {
      let least = low[block]!;
      let most = high[block]!;
      for (const end = Math.min(rowEnd, at + side); at < end; at++) {
        const value = luma[at]!;
        if (value < least) least = value;
        if (value > most) most = value;
      }
      low[block] = least;
      high[block] = most;
    }
  }
  return { ...size, side, low, high };
}
