import { interpolateColors } from 'remotion';

/** Bold white type holds up on any ground darker than this, which takes in saturated reds, blues and purples. */
const LIGHT_GROUND = 0.36;

/**
 * White or near-black, whichever can be read on this colour.
 *
 * @example
 * <span style={{ background: options.accentColor, color: inkOn(options.accentColor) }} />
 */
export function inkOn(ground: string): string {
  const [red, green, blue] = interpolateColors(0, [0, 1], [ground, ground])
    .match(/[\d.]+/g)!
    .map((channel) => (Number(channel) / 255) ** 2.2);
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue! > LIGHT_GROUND ? '#101114' : '#ffffff';
}
