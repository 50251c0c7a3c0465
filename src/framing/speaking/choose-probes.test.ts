import { expect, it } from 'vitest';
import { chooseProbes } from './choose-probes.ts';

const turn = (speaker: string, from: number, to: number) =>
  Array.from({ length: to - from }, (_, at) => ({
    text: ' word',
    startMs: (from + at) * 1000,
    endMs: (from + at + 1) * 1000,
    speaker,
  }));

it("takes the middles of a voice's two longest turns that have not been seen", () => {
  const words = [
    turn('A', 0, 30),
    turn('B', 30, 60),
    turn('A', 60, 64),
    turn('B', 64, 70),
    turn('A', 70, 90),
  ];
  expect(chooseProbes(['A'], words.flat(), [{ startMs: 0, endMs: 29_000 }])).toEqual([
    { startMs: 77_000, endMs: 83_000 },
    { startMs: 60_000, endMs: 64_000 },
  ]);
});
