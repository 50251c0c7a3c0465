import type { Mesh } from '../models/fit-mesh.ts';
import { sampleRegion, type Frame } from '../models/sample-region.ts';
import { mean } from '../statistics.ts';

const SIZE = 20;
/** In face heights. */
const SIDE = 0.4;
/** As a share of the patch's brightness; above an encoder's noise and below the smallest syllable. */
const MIN_MOVEMENT = 0.03;
/** Makes the shade between the lips count about as much as their gap. */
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

/** The mesh understates the lips of small and turned faces, where the shade between them still shows. */
export function mouthOpening({ lipGap }: Mesh, patch: number[]): number {
  return lipGap + SHADE_WEIGHT * mean(LIPS.map((at) => Math.max(0, 1 - patch[at]!)));
}
