import { writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { expect, it, vi } from 'vitest';
import { BATCH_OPTIONS } from '../../options/batch-options.ts';
import { scratch } from '../../testing/scratch.ts';
import { addPlanFlags, readPlanFlags } from './plan-flags.ts';

const at = scratch();
const FILE = { count: 3, tighten: true, captions: false, music: at('theme.mp3'), llm: 'small' };
writeFileSync(at('show.yaml'), JSON.stringify(FILE));

async function read(...flags: string[]) {
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  const command = addPlanFlags(new Command().exitOverride(), BATCH_OPTIONS);
  command.parse(['--config', at('show.yaml'), ...flags], { from: 'user' });
  const { asked } = await readPlanFlags(command, BATCH_OPTIONS, 'a.mp4');
  const notice = said.mock.calls.join();
  said.mockRestore();
  return { asked, notice };
}

it.each([
  [[], {}],
  [['--count', '1'], { count: 1 }],
  [['--no-tighten', '--captions'], { tighten: false, captions: true }],
  [['--no-music', '--no-hook'], { music: undefined, hook: false }],
  [['--llm-command', 'cat'], { llm: undefined, llmCommand: 'cat' }],
])('lays %j over the project file', async (flags, changes) => {
  expect((await read(...flags)).asked).toEqual({ media: 'a.mp4', ...FILE, ...changes });
});

it('says what it took from the file, and takes nothing with --no-config', async () => {
  expect((await read('--count', '1')).notice).toBe(
    `Using ${at('show.yaml')}: tighten, captions, music, llm. Flags replace its count.`,
  );
  expect(await read('--no-config')).toEqual({ asked: { media: 'a.mp4' }, notice: '' });
});
