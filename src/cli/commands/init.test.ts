import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readProject } from '../../jobs/read-project.ts';
import { readBrandKit } from '../../style/read-brand-kit.ts';
import { runCli, startCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';

const at = scratch();

it('writes a project, a kit and their schemas from the answers, and never over a project', async () => {
  const { child, done } = startCli(['init'], { cwd: at() });
  child.stdin.end('2\n9x16, 1:1\nn\nkaraoke\nff5a1f\n');
  expect((await done).status).toBe(0);
  expect(await readProject(at('reelwright.yaml'))).toEqual({
    count: 2,
    aspect: ['9:16', '1:1'],
    tighten: false,
    brand: at('brand.yaml'),
    out: at('clips'),
  });
  expect(await readBrandKit(at('brand.yaml'))).toMatchObject({
    template: 'karaoke',
    preset: { options: { accentColor: '#ff5a1f' } },
  });
  const schemaOf = (file: string) =>
    JSON.parse(readFileSync(at(/\$schema=(.*)/.exec(readFileSync(at(file), 'utf8'))![1]), 'utf8'));
  const { properties, additionalProperties } = schemaOf('reelwright.yaml');
  expect([properties.count.type, properties.llmCommand, additionalProperties]).toEqual([
    'integer',
    undefined,
    false,
  ]);
  expect(schemaOf('brand.yaml').properties).toHaveProperty('colors');

  expect(await runCli(['init', '--yes'], { cwd: at() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already here'),
  });
});
