import type { Grade } from '../schema/edit-schema.ts';

export type ColorChange = { saturation?: number; contrast?: number; brightness?: number; warmth?: number };

/**
 * A change of colour that ffmpeg can make with a table for each plane, and a browser with one matrix: luma times
 * `gain` plus `lift`, and chroma times `chroma` plus `warmth`. Luma runs from 0 to 1.
 */
export type Tone = { gain: number; lift: number; chroma: number; warmth: number };

export const GRADE_COLORS: Record<Grade, ColorChange> = {
  mono: { saturation: 0, contrast: 1.05 },
  noir: { saturation: 0, contrast: 1.35, brightness: -0.06 },
  warm: { warmth: 0.5, saturation: 1.05, contrast: 1.04 },
  cool: { warmth: -0.5, saturation: 0.95, contrast: 1.04 },
  vivid: { saturation: 1.25, contrast: 1.1 },
  faded: { saturation: 0.85, contrast: 0.84, brightness: 0.06, warmth: 0.15 },
};

/** What a warmth of 1 adds to Cb and Cr: towards amber, about as far as daylight is from a lamp. */
export const AMBER = { cb: -0.06, cr: 0.045 };
/** A brightness of 1 takes mid-grey to white. */
const BRIGHTEST = 0.5;

/** The changes, made one after another. */
export function toneOf(changes: ColorChange[]): Tone | undefined {
  if (changes.length === 0) return undefined;
  return changes.reduce<Tone>(
    (tone, { saturation = 1, contrast = 1, brightness = 0, warmth = 0 }) => ({
      gain: tone.gain * contrast,
      lift: (tone.lift - 0.5) * contrast + 0.5 + brightness * BRIGHTEST,
      chroma: tone.chroma * contrast * saturation,
      warmth: tone.warmth * contrast * saturation + warmth,
    }),
    { gain: 1, lift: 0, chroma: 1, warmth: 0 },
  );
}

/** BT.709's weights of red, green and blue. */
const LUMA = [0.2126, 0.7152, 0.0722] as const;

/** The tone as the 20 values of an SVG colour matrix. */
export function toneMatrix({ gain, lift, chroma, warmth }: Tone): number[] {
  const red = 2 * (1 - LUMA[0]) * AMBER.cr * warmth;
  const blue = 2 * (1 - LUMA[2]) * AMBER.cb * warmth;
  const tints = [red, -(LUMA[0] * red + LUMA[2] * blue) / LUMA[1], blue];
  const rows = tints.map((tint, row) => [
    ...LUMA.map((weight, column) => weight * (gain - chroma) + (row === column ? chroma : 0)),
    0,
    lift + tint,
  ]);
  return [...rows.flat(), 0, 0, 0, 1, 0];
}
