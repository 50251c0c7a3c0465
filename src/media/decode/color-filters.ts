import type { VideoInfo } from '../media-info.ts';
import { fitFilters } from './fit-filters.ts';
import { toneMapFilters } from './tone-map.ts';

const CONVERTIBLE = ['smpte170m', 'bt470bg', 'fcc', 'smpte240m', 'bt2020nc'];

export const TAG_BT709 = 'setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=bt709';

export const isHdr = ({ color }: VideoInfo): boolean =>
  ['smpte2084', 'arib-std-b67'].includes(color.transfer ?? '');

/** Filters that bring upright frames to their displayed size, in 8-bit 4:2:0 limited-range BT.709. */
export async function colorFilters(video: VideoInfo): Promise<string[]> {
  const { color } = video;
  // From ffmpeg 7, an encoder writes out the frames' side data, such as a rotation or HDR levels, which no longer hold.
  const finish = ['format=yuv420p', TAG_BT709, 'setsar=1', 'sidedata=delete'];

  if (isHdr(video)) {
    const range = color.fullRange ? 'pc' : 'tv';
    const fitted = fitFilters(video, 'yuv420p10le', [`in_range=${range}`, `out_range=${range}`]);
    return [...fitted, ...(await toneMapFilters(color)), ...finish];
  }
  if (/^(a?(rgb|bgr)|0(rgb|bgr)|gbr|pal8)/.test(video.pixelFormat)) {
    return [...fitFilters(video, 'yuv420p', ['out_color_matrix=bt709', 'out_range=tv']), ...finish];
  }
  const filters = fitFilters(video, 'yuv420p', color.fullRange ? ['in_range=pc', 'out_range=tv'] : []);
  if (!CONVERTIBLE.includes(color.matrix)) return [...filters, ...finish];
  // Standard-definition primaries are close enough to BT.709's that players leave them; BT.2020's are not.
  const primaries = color.primaries === 'bt2020' ? 'iprimaries=bt2020' : 'fast=1';
  const convert = `colorspace=all=bt709:range=tv:iall=bt709:ispace=${color.matrix}:irange=tv:${primaries}`;
  return [...filters, convert, ...finish];
}

/** Filters that take the result of `colorFilters` through a LUT, which works on RGB, and back. */
export const lutFilters = (lut: string): string[] => [
  'scale=in_color_matrix=bt709:in_range=tv:flags=bilinear+accurate_rnd',
  'format=gbrp',
  lut,
  'scale=out_color_matrix=bt709:out_range=tv:flags=bilinear',
  'format=yuv420p',
  TAG_BT709,
];
