import { writeFileSync } from 'node:fs';
import { beforeEach, expect, it, vi } from 'vitest';
import { runCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';
import { BAKERY_SHOW, speak } from '../../testing/speak.ts';
import { printModelTip } from '../output/print-next-step.ts';
import { chooseModel } from './model-flags.ts';

const at = scratch();

beforeEach(() => {
  vi.stubEnv('REELWRIGHT_LLM', '');
  vi.stubEnv('REELWRIGHT_LLM_COMMAND', '');
});

it('takes the model from a flag, or else from the environment', () => {
  vi.stubEnv('REELWRIGHT_LLM', 'usual');
  expect(chooseModel({})).toMatchObject({ llm: 'usual', llmCommand: undefined });
  vi.stubEnv('REELWRIGHT_LLM_COMMAND', 'ask');
  expect(chooseModel({})).toMatchObject({ llm: undefined, llmCommand: 'ask' });
  expect(chooseModel({ llm: 'other' })).toMatchObject({ llm: 'other', llmCommand: undefined });
  expect(chooseModel({ llm: 'none' })).toMatchObject({ llm: undefined, llmCommand: undefined });
  expect(() => chooseModel({ llm: 'a', llmCommand: 'b' })).toThrow('Give one of them');
});

it('says how to do better only after choosing offline, unasked', () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  for (const flags of [{}, { llm: 'none' }, { picks: 'a' }, { range: ['1-2'] }, { mode: 'scenes' }])
    printModelTip(flags);
  expect(printed.mock.calls).toEqual([[expect.stringMatching(/^.*--llm-command.*--prompt-out.*$/)]]);
  printed.mockRestore();
});

it("chooses with the environment's command", async () => {
  writeFileSync(at('show.json'), JSON.stringify(speak(BAKERY_SHOW).words));
  const reply = {
    cuts: [],
    clips: [{ firstWords: 'What makes a sourdough', lastWords: 'destroys one overnight', hook: 'Mine' }],
  };
  writeFileSync(at('model.cjs'), `console.log(${JSON.stringify(JSON.stringify(reply))})`);
  const env = { REELWRIGHT_CACHE: at('cache'), REELWRIGHT_LLM_COMMAND: `node "${at('model.cjs')}"` };
  const { stdout, stderr } = await runCli(
    ['highlights', at('show.json'), '--json', '--count', '1', '--max', '35'],
    { env },
  );
  expect(JSON.parse(stdout).clips).toMatchObject([{ hook: 'Mine' }]);
  expect(stderr).toMatch(/^node: 2 requests\.$/m);
  expect(stderr).not.toContain('offline');
});
