import { interpolateColors } from 'remotion';

/** Bold white type holds up on any ground darker than this, which takes in saturated reds, blues and purples. */
const LIGHT_GROUND = 0.36;

export function isLight(color: string): boolean {
  const [red, green, blue] = interpolateColors(0, [0, 1], [color, color])
    .match(/[\d.]+/g)!
    .map((channel) => (Number(channel) / 255) ** 2.2);
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue! > LIGHT_GROUND;
}

/**
 * A colour that can be read on this ground: `wanted` if it can, and otherwise white or near-black.
 *
 * @example
 * <span style={{ background: options.accentColor, color: inkOn(options.accentColor) }} />
 */
export function inkOn(ground: string, wanted?: string): string {
  if (wanted && isLight(wanted) !== isLight(ground)) return wanted;
  return isLight(ground) ? '#101114' : '#ffffff';
}
