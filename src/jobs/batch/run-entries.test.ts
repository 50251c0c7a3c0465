import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { scratch } from '../../testing/scratch.ts';
import { runEntries } from './run-entries.ts';

const at = scratch();

it('plans each recording while the one before it renders, and no further ahead', async () => {
  const events: string[] = [];
  const happened = async (event: string) => {
    while (!events.includes(event)) await setTimeout(1);
  };
  const batch = {
    async plan({ name }) {
      events.push(`plan ${name}`);
      if (name === 'c') throw new Error('Broken.');
      return name;
    },
    async finish(name) {
      // This would wait for ever if the steps took turns.
      await happened({ a: 'plan b', b: 'plan c' }[name] ?? 'plan a');
      await setTimeout(20);
      return { name, status: 'done' };
    },
  };
  const entries = [...'abcd'].map((name) => ({ name, key: name, media: name, version: '' }));
  const onDone = async ({ name, status }) => void events.push(`${status} ${name}`);
  await runEntries(entries, batch as never, { out: at(), onDone }, {});
  expect(events.filter((event) => !event.startsWith('plan'))).toEqual([
    'done a',
    'done b',
    'failed c',
    'done d',
  ]);
  expect(events.indexOf('plan c')).toBeGreaterThan(events.indexOf('done a'));
});
