const float = new Float32Array(1);
const floatBits = new Uint32Array(float.buffer);
const SMALLEST_NORMAL = 2 ** -14;
const SMALLEST = 2 ** -24;
const LARGEST = 65504;

/** The bits of the nearest finite 16-bit float. Node 20 has no Float16Array. */
export function floatToHalf(value: number): number {
  const sign = value < 0 ? 0x8000 : 0;
  const size = Math.min(Math.abs(value), LARGEST);
  if (size < SMALLEST_NORMAL) return sign | Math.round(size / SMALLEST);
  float[0] = size;
  // Rounds away 13 bits of the fraction, and moves the exponent's bias from 127 to 15.
  return sign | (((floatBits[0]! + 0x1000) >>> 13) - (112 << 10));
}

export function halfToFloat(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  if ((bits & 0x7c00) === 0) return sign * (bits & 0x3ff) * SMALLEST;
  floatBits[0] = ((bits & 0x7fff) + (112 << 10)) << 13;
  return sign * float[0]!;
}
