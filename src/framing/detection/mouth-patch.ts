import type { Mesh } from '../models/fit-mesh.ts';
import { sampleRegion, type Frame } from '../models/sample-region.ts';
import { mean } from '../../numbers/statistics.ts';

const SIZE = 20;
/** The side of the patch, in face heights. */
const SIDE = 0.4;
/**
 * As a share of the patch's brightness. It is above encoding noise and below the movement of the smallest syllable.
 */
const MIN_MOVEMENT = 0.03;
/** Weights the shadow between the lips to count about as much as the gap that the mesh measures. */
const SHADE_WEIGHT = 0.4;

/** A small grey picture of the mouth, upright, with a mean brightness of 1. */
export function mouthPatch(frame: Frame, { mouth, face }: Mesh): number[] {
  const rgb = sampleRegion(frame, { ...mouth, side: face.side * SIDE, angle: face.angle }, SIZE);
  const grey = Array.from({ length: SIZE * SIZE }, (_, at) => rgb[at * 3]! + rgb[at * 3 + 1]!);
  const brightness = Math.max(0.1, mean(grey));
  return grey.map((value) => value / brightness);
}

const LIPS = [...Array(SIZE * SIZE).keys()].filter(
  (at) =>
    Math.abs((at % SIZE) + 0.5 - SIZE / 2) < SIZE / 4 && Math.abs(at / SIZE - SIZE / 2 - 0.5) < SIZE / 5,
);

export function hasMoved(before: number[], after: number[]): boolean {
  return mean(LIPS.map((at) => Math.abs(after[at]! - before[at]!))) > MIN_MOVEMENT;
}

/** The mesh underestimates the lip gap on small and turned faces, so the shadow between the lips is added. */
export function mouthOpening({ lipGap }: Mesh, patch: number[]): number {
  return lipGap + SHADE_WEIGHT * mean(LIPS.map((at) => Math.max(0, 1 - patch[at]!)));
}
