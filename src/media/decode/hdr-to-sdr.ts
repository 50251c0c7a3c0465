/** PQ or else HLG. */
export type HdrSignal = { isPq: boolean; primaries: 'bt709' | 'bt2020' };

/** ITU-R BT.2408's reference white, which becomes the white of the clip. */
export const HDR_WHITE_NITS = 203;
/** HLG's nominal peak, and the usual mastering peak of PQ. */
export const HDR_PEAK_NITS = 1000;
/** Light below this share of white keeps its level, so faces are untouched; highlights roll off above it. */
export const TONE_KNEE = 0.6;

/** From ITU-R BT.2407. */
const BT2020_TO_BT709 = [
  [1.6605, -0.5876, -0.0728],
  [-0.1246, 1.1329, -0.0083],
  [-0.0182, -0.1006, 1.1187],
];
/** The constants of the two transfer functions, under their names in ITU-R BT.2100. */
const PQ = { m1: 2610 / 16384, m2: 2523 / 32, c1: 3424 / 4096, c2: 2413 / 128, c3: 2392 / 128, nits: 10_000 };
const HLG = { a: 0.17883277, b: 0.28466892, c: 0.55991073, gamma: 1.2 };
const BT1886_GAMMA = 2.4;

/** One colour, from HDR's R′G′B′ to BT.709's. Both run from 0 to 1. */
export function hdrToSdr(rgb: number[], { isPq, primaries }: HdrSignal): number[] {
  const light = rgb.map((value) => (isPq ? pqNits(value) : hlgNits(value)) / HDR_WHITE_NITS);
  const narrow =
    primaries === 'bt709'
      ? light
      : BT2020_TO_BT709.map((row) => row.reduce((sum, weight, at) => sum + weight * light[at]!, 0));
  // One gain for all three channels keeps the hue.
  const brightest = Math.max(...narrow);
  const gain = brightest > TONE_KNEE ? rollOff(brightest) / brightest : 1;
  return narrow.map((value) => Math.min(1, Math.max(0, value * gain)) ** (1 / BT1886_GAMMA));
}

function pqNits(value: number): number {
  const root = value ** (1 / PQ.m2);
  return PQ.nits * (Math.max(0, root - PQ.c1) / (PQ.c2 - PQ.c3 * root)) ** (1 / PQ.m1);
}

/** The system gamma goes on each channel, as in `zscale`, so that a clip looks the same from any build. */
function hlgNits(value: number): number {
  const scene = value <= 0.5 ? value ** 2 / 3 : (Math.exp((value - HLG.c) / HLG.a) + HLG.b) / 12;
  return HDR_PEAK_NITS * scene ** HLG.gamma;
}

/** The Möbius curve that leaves the knee with a slope of 1 and takes the peak to white. */
function rollOff(light: number): number {
  const over = light - TONE_KNEE;
  const bend = 1 / (1 - TONE_KNEE) - 1 / (HDR_PEAK_NITS / HDR_WHITE_NITS - TONE_KNEE);
  return TONE_KNEE + over / (1 + bend * over);
}
