import { expect, it } from 'vitest';
import { splitPlates } from './split-plates.ts';

it('redraws only the area that changes, and only when it does', () => {
  const box = { x: 0, y: 0, width: 1000, height: 1000 };
  const [clock, name] = [100, 800].map((y) => ({ x: 100, y, width: 200, height: 50 }));
  const runs = [0, 1, 2, 3].map((frame) => ({ from: frame, to: frame + 1, state: frame, box, ink: box }));
  const marksOf = ({ from }: { from: number }) => [
    { id: 0, rect: { x: 0, y: 500, width: 1000, height: 500 }, isFootage: true },
    { id: 10 + from, rect: clock, isFootage: false },
    { id: 20 + (from >> 1), rect: name, isFootage: false },
  ];
  const plates = splitPlates(runs, marksOf, () => 0);
  expect(plates.map(({ runs, plate }) => [runs[0].ink, runs.map(({ to }) => to), plate])).toEqual([
    [box, [4], { cleared: [clock, name], seesFootage: true }],
    [clock, [1, 2, 3, 4], { cleared: [], seesFootage: false }],
    [name, [2, 4], { cleared: [], seesFootage: true }],
  ]);
});
