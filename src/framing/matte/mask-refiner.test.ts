import { expect, it } from 'vitest';
import { maskRefiner } from './mask-refiner.ts';

const SIZE = { width: 64, height: 16 };
const plane = (valueAt: (x: number) => number) =>
  Float32Array.from({ length: SIZE.width * SIZE.height }, (_, at) => valueAt(at % SIZE.width));
/** A bright person left of `edge`, and a mask whose own edge is soft. */
const person = (edge: number) => plane((x) => (x < edge ? 0.8 : 0.2));
const soft = (edge: number) => plane((x) => Math.min(1, Math.max(0, 0.5 + (edge - 0.5 - x) / 8)));
const row = (bytes: Uint8Array) => [...bytes.subarray(8 * SIZE.width, 9 * SIZE.width)];
const widthOf = (bytes: Uint8Array) => row(bytes).filter((value) => value > 127).length;

it("moves a mask's edge to the picture's", () => {
  expect(widthOf(maskRefiner(SIZE)(person(30), soft(31.5)))).toBe(30);
});

it('holds still where the model flickers on a still picture', () => {
  const refine = maskRefiner(SIZE);
  const flickering = (frame: number) =>
    soft(20).map((value, at) => (at % 64 > 44 && frame % 3 === 2 ? 1 : value));
  const ghosts = Array.from({ length: 9 }, (_, frame) => row(refine(person(20), flickering(frame)))[55]);
  expect(Math.max(...ghosts)).toBeLessThan(10);
});

it('follows a movement at once, with no trail', () => {
  const refine = maskRefiner(SIZE);
  const edges = [30, 30, 24, 18, 26];
  expect(edges.map((edge) => widthOf(refine(person(edge), soft(edge))))).toEqual(edges);
});
