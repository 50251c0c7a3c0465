import type { Rect } from '../../clip/geometry/rect.ts';

/**
 * Makes a sheet of a `Frame` transparent where the footage shows, from one picture of it over black footage and one
 * over white. Their difference is how much footage gets through, whatever masks it or lies over it, and the black
 * one is all the rest. So one overlay holds what is under the footage, its mask and what is over it.
 */
export async function cutPlate(
  onBlack: Buffer,
  onWhite: Buffer | undefined,
  cleared: Rect[],
): Promise<Buffer> {
  if (!onWhite && cleared.length === 0) return onBlack;
  const { default: sharp } = await import('sharp');
  const { data, info } = await sharp(onBlack).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const white = onWhite && (await sharp(onWhite).ensureAlpha().raw().toBuffer());
  for (let at = 0; white && at < data.length; at += 4) {
    const through = white[at + 1]! - data[at + 1]!;
    if (through <= 0) continue;
    const alpha = (data[at + 3] = 255 - through);
    for (let channel = at; channel < at + 3; channel++) {
      // Video shares colour between neighbours, so a clear pixel takes the colour beside it and leaves no dark fringe.
      data[channel] =
        alpha === 0 ? (data[channel - 4] ?? 0) : Math.min(255, Math.round((data[channel]! * 255) / alpha));
    }
  }
  for (const { x, y, width, height } of cleared) {
    for (let row = y; row < y + height; row++)
      data.fill(0, 4 * (row * info.width + x), 4 * (row * info.width + x + width));
  }
  const raw = { width: info.width, height: info.height, channels: 4 } as const;
  return sharp(data, { raw }).png({ compressionLevel: 1 }).toBuffer();
}
