import type { Size } from '../../clip/geometry/rect.ts';

/** Takes a frame's luma and the model's mask for it, both from 0 to 1. Its result lasts until the next call. */
export type RefineMask = (luma: Float32Array, mask: Float32Array) => Uint8Array;

/** In pixels: how far the mask's edge may move to meet one in the picture, and how far a motion counts. */
const RADIUS = 3;
/** A variance of luma below this is texture or noise, which the edge does not follow. */
const FLAT = 0.004;
/** The share of a new mask that is taken where the picture is still. */
const STILL_SHARE = 0.1;
/** Mean changes of luma between frames: up to the first is noise, and from the second the new mask is taken whole. */
const MOTION = { noise: 0.006, full: 0.04 };
/** If this share of the frame moves, it is a cut, and the old mask is dropped. */
const CUT_SHARE = 0.5;
/** Likelihoods from the first to the second become the soft edge. */
const EDGE = { from: 0.3, to: 0.7 };

/**
 * Steadies and sharpens a series of masks. The model judges each frame alone, so its mask shimmers: that is averaged
 * over time, but only where the picture is still, so that a moving hand leaves no trail. A guided filter (He, Sun and
 * Tang) then fits the coarse edge to the picture's.
 */
export function maskRefiner(size: Size): RefineMask {
  const pixels = size.width * size.height;
  const plane = (): Float32Array => new Float32Array(pixels);
  const [before, steady, motion, gain, offset, meanLuma, meanMask] = [
    plane(),
    plane(),
    plane(),
    plane(),
    plane(),
    plane(),
    plane(),
  ];
  const blur = boxBlur(size);
  const bytes = new Uint8Array(pixels);
  let isFirst = true;

  return (luma, mask) => {
    for (let at = 0; at < pixels; at++) motion[at] = Math.abs(luma[at]! - before[at]!);
    blur(motion);
    let moving = 0;
    for (let at = 0; at < pixels; at++) if (motion[at]! > MOTION.full) moving++;
    const least = isFirst || moving > CUT_SHARE * pixels ? 1 : STILL_SHARE;
    isFirst = false;
    before.set(luma);
    for (let at = 0; at < pixels; at++) {
      const share = Math.min(
        1,
        least + Math.max(0, motion[at]! - MOTION.noise) / (MOTION.full - MOTION.noise),
      );
      steady[at]! += (mask[at]! - steady[at]!) * share;
      gain[at] = luma[at]! * steady[at]!;
      offset[at] = luma[at]! * luma[at]!;
    }

    meanLuma.set(luma);
    meanMask.set(steady);
    for (const each of [meanLuma, meanMask, gain, offset]) blur(each);
    for (let at = 0; at < pixels; at++) {
      const mean = meanLuma[at]!;
      gain[at] = (gain[at]! - mean * meanMask[at]!) / (offset[at]! - mean * mean + FLAT);
      offset[at] = meanMask[at]! - gain[at]! * mean;
    }
    blur(gain);
    blur(offset);
    for (let at = 0; at < pixels; at++) {
      const level = (gain[at]! * luma[at]! + offset[at]! - EDGE.from) / (EDGE.to - EDGE.from);
      bytes[at] = level <= 0 ? 0 : level >= 1 ? 255 : 255 * level * level * (3 - 2 * level);
    }
    return bytes;
  };
}

/** Replaces each value with the mean of the square around it. Edge pixels are repeated. */
function boxBlur({ width, height }: Size): (values: Float32Array) => void {
  const turned = new Float32Array(width * height);
  // Each pass blurs along rows and writes them as columns, so two passes do both ways.
  const pass = (from: Float32Array, to: Float32Array, length: number, lines: number): void => {
    for (let line = 0; line < lines; line++) {
      const start = line * length;
      let sum = 0;
      for (let at = -RADIUS; at <= RADIUS; at++) sum += from[start + Math.min(length - 1, Math.max(0, at))]!;
      for (let at = 0; at < length; at++) {
        to[at * lines + line] = sum / (2 * RADIUS + 1);
        sum += from[start + Math.min(length - 1, at + RADIUS + 1)]! - from[start + Math.max(0, at - RADIUS)]!;
      }
    }
  };
  return (values) => {
    pass(values, turned, width, height);
    pass(turned, values, height, width);
  };
}
