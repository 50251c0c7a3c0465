import type { FrameRate } from '../clip/frame-rate.ts';

export const QUALITIES = {
  draft: { preset: 'superfast', crf: 26 },
  standard: { preset: 'veryfast', crf: 21 },
  high: { preset: 'medium', crf: 17 },
} as const;

export type Quality = keyof typeof QUALITIES;
export type Encoding = { quality: Quality };

export const BT709_ARGS = [
  '-colorspace',
  'bt709',
  '-color_primaries',
  'bt709',
  '-color_trc',
  'bt709',
  '-color_range',
  'tv',
];

/** At this bit rate the fast coder sounds the same as the default one, in a third of the time. */
export const AAC_ARGS = ['-c:a', 'aac', '-b:a', '192k', '-aac_coder', 'fast', '-aac_pns', '0'];

export function videoEncoderArgs({ quality }: Encoding, rate: FrameRate): string[] {
  const { preset, crf } = QUALITIES[quality];
  return [
    // "stitchable" gives every part of a clip the same headers, so that the parts join without a second encode.
    ...['-c:v', 'libx264', '-preset', preset, '-crf', String(crf), '-x264-params', 'stitchable=1'],
    ...['-profile:v', 'high', '-pix_fmt', 'yuv420p', ...BT709_ARGS],
    ...['-r', `${rate.numerator}/${rate.denominator}`],
  ];
}
