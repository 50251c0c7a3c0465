import type { Size } from '../../clip/geometry/rect.ts';

/** Full colour resolution keeps the edges of coloured text clean. */
const JPEG = { quality: 90, chromaSubsampling: '4:4:4' };

export async function toJpeg(rgb: Buffer, size: Size): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  return sharp(rgb, { raw: { ...size, channels: 3 } })
    .jpeg(JPEG)
    .toBuffer();
}
