import { expect, it } from 'vitest';
import { runCli } from '../../../testing/run-cli.ts';

it('lists the library as an array of objects with names', async () => {
  const listed = JSON.parse((await runCli(['templates', '--json'])).stdout);
  expect(new Set(listed.map(({ name }: { name: string }) => name)).size).toBeGreaterThanOrEqual(16);
  expect(listed[0]).toMatchObject({ name: 'pop', options: { case: 'upper' } });
});
