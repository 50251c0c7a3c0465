import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createEncodeTurns } from './encode-turns.ts';

const encode = fc.record({
  isLight: fc.boolean(),
  ticks: fc.integer({ min: 1, max: 4 }),
  fails: fc.boolean(),
});

it('starts encodes in order, never more than the lanes hold, and goes on after a failure', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(1, 2, 4),
      fc.array(encode, { maxLength: 12 }),
      async (lanes, encodes) => {
        const turn = createEncodeTurns(lanes);
        const started: number[] = [];
        let [load, highest] = [0, 0];
        const settled = await Promise.allSettled(
          encodes.map(({ isLight, ticks, fails }, index) =>
            turn(
              async () => {
                const weight = isLight ? 1 : Math.min(2, lanes);
                started.push(index);
                highest = Math.max(highest, (load += weight));
                for (let tick = 0; tick < ticks; tick++) await setImmediate();
                load -= weight;
                if (fails) throw new Error('failed');
              },
              { isLight },
            ),
          ),
        );
        expect(started).toEqual([...encodes.keys()]);
        expect(highest).toBeLessThanOrEqual(lanes);
        expect(settled.map(({ status }) => status === 'rejected')).toEqual(encodes.map(({ fails }) => fails));
      },
    ),
    { seed: 11, numRuns: 60 },
  ));

it('runs two light encodes where one heavy one would run', async () => {
  const turn = createEncodeTurns(2);
  let running = 0;
  const count = async () => {
    running++;
    await setImmediate();
    return running--;
  };
  expect(await Promise.all([true, true, false].map((isLight) => turn(count, { isLight })))).toEqual([
    2, 1, 1,
  ]);
});
