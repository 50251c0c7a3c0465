import type { VideoInfo } from '../media-info.ts';

/** ITU-R BT.2408's reference white, which becomes the white of the clip. */
const HDR_WHITE_NITS = 203;
/** HLG's nominal peak, and the usual mastering peak of PQ. */
const HDR_PEAK_NITS = 1000;
/** Light below this share of white keeps its level, so faces are untouched; highlights roll off above it. */
const TONE_KNEE = 0.6;

const CONVERTIBLE = ['smpte170m', 'bt470bg', 'fcc', 'smpte240m', 'bt2020nc'];

export const TAG_BT709 = 'setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=bt709';

export const isHdr = ({ color }: VideoInfo): boolean =>
  ['smpte2084', 'arib-std-b67'].includes(color.transfer ?? '');

/** Filters that bring upright frames to their displayed size, in 8-bit 4:2:0 limited-range BT.709. */
export function colorFilters(video: VideoInfo): string[] {
  const { color, width, height } = video;
  const resize = video.needsScaling ? [`scale=${width}:${height}`] : [];
  const range = color.fullRange ? 'pc' : 'tv';
  const finish = ['format=yuv420p', TAG_BT709, 'setsar=1'];

  if (isHdr(video)) {
    return [
      ...resize,
      `setparams=range=${range}:colorspace=${color.matrix}:color_trc=${color.transfer}:color_primaries=${color.primaries === 'bt709' ? 'bt709' : 'bt2020'}`,
      `zscale=t=linear:npl=${HDR_WHITE_NITS}`,
      'format=gbrpf32le',
      'zscale=p=bt709',
      `tonemap=mobius:param=${TONE_KNEE}:peak=${HDR_PEAK_NITS / HDR_WHITE_NITS}:desat=0`,
      'zscale=t=bt709:m=bt709:r=tv',
      ...finish,
    ];
  }
  if (/^(a?(rgb|bgr)|0(rgb|bgr)|gbr|pal8)/.test(video.pixelFormat)) {
    return [`scale=${width}:${height}:out_color_matrix=bt709:out_range=tv`, ...finish];
  }
  const filters = color.fullRange ? [`scale=${width}:${height}:in_range=pc:out_range=tv`] : resize;
  if (!CONVERTIBLE.includes(color.matrix)) return [...filters, ...finish];
  // Standard-definition primaries are close enough to BT.709's that players leave them; BT.2020's are not.
  const primaries = color.primaries === 'bt2020' ? 'iprimaries=bt2020' : 'fast=1';
  const convert = `colorspace=all=bt709:range=tv:iall=bt709:ispace=${color.matrix}:irange=tv:${primaries}`;
  return [...filters, 'format=yuv420p', convert, ...finish];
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
