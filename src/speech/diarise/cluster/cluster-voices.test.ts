import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addTo, normalise, type Vector } from '../../../numbers/vectors.ts';
import { clusterVoices } from './cluster-voices.ts';
import { likenessOf } from './likeness.ts';

const WIDTH = 64;
const OPTIONS = { sameVoice: 0.93 };

/** Steps of voices that share half of their sound, with as much noise as real embeddings have. */
function conversation(turns: [voice: number, steps: number][], seed = 1) {
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5;
  const direction = (): Vector => normalise(Float32Array.from({ length: WIDTH }, random));
  const shared = direction();
  const voices = Array.from({ length: 8 }, () => normalise(addTo(direction(), shared, 1.4)));
  const truth = turns.flatMap(([voice, steps]) => new Array<number>(steps).fill(voice));
  return { truth, vectors: truth.map((voice) => normalise(addTo(voices[voice].slice(), direction(), 0.6))) };
}

const inTurn = (voices: number, turns: number): [number, number][] =>
  Array.from({ length: turns }, (_, turn) => [turn % voices, 20 + ((turn * 7) % 30)]);

it('finds how many voices there are, and gives each its own steps', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 1e6 }), (voices, seed) => {
      const { truth, vectors } = conversation(inTurn(voices, 15), seed);
      const groups = clusterVoices(vectors, OPTIONS);
      expect(groups.map((group) => new Set(group.map((at) => truth[at])).size)).toEqual(
        new Array(voices).fill(1),
      );
    }),
    { seed: 7, numRuns: 12 },
  );
});

it('keeps two labels through an hour, and still finds a caller who speaks for ten seconds of it', () => {
  const { truth, vectors } = conversation([...inTurn(2, 260), [2, 50], ...inTurn(2, 260)]);
  const groups = clusterVoices(vectors, OPTIONS);
  expect(groups.map((group) => [...new Set(group.map((at) => truth[at]))]).sort()).toEqual([[0], [1], [2]]);
});

it('finds as many as it is told to', () => {
  const { vectors } = conversation(inTurn(3, 9));
  expect([1, 2, 3].map((count) => clusterVoices(vectors, { ...OPTIONS, count }).length)).toEqual([1, 2, 3]);
});

it('makes one voice of speech too short to compare, and none of silence', () => {
  expect(clusterVoices(conversation([[0, 3]]).vectors, OPTIONS)).toEqual([[0, 1, 2]]);
  expect(clusterVoices([], OPTIONS)).toEqual([]);
});

it('rates one voice as like itself, however little of it there is', () => {
  const likeness = likenessOf(conversation([[0, 400]]).vectors);
  const steps = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);
  expect(likeness(steps(0, 20), steps(20, 400))).toBeCloseTo(1, 1);
  expect(likeness(steps(0, 200), steps(200, 400))).toBeCloseTo(1, 1);
});
