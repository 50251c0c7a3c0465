import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeEach, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { scratch } from '../testing/scratch.ts';
import { openModel } from './open-model.ts';

const at = scratch();
const question = {
  name: 'echo',
  instructions: 'Say it.',
  data: 'grass',
  schema: z.object({ said: z.string() }),
};

beforeEach(({ task }) => void vi.stubEnv('REELWRIGHT_CACHE', at(task.id)));

function program(code: string, options = {}) {
  writeFileSync(at('my model.cjs'), `const fs = require('fs'); ${code}`);
  return openModel({ command: `"${process.execPath}" "${at('my model.cjs')}" 'two words'`, ...options });
}

it('sends the prompt on standard input alone, and reads a reply that echoes it', async () => {
  const data = `$(touch ${at('ran')}) \`touch ${at('ran')}\`; 日本語`;
  const model = program(`
    const prompt = fs.readFileSync(0, 'utf8');
    console.log(prompt, '\\x1b[32m' + JSON.stringify({ said: process.argv.slice(2) + '|' + prompt.split('\\n').at(-4) }));`);
  expect(await model.ask({ ...question, data })).toEqual({ said: `two words|${JSON.stringify(data)}` });
  expect(existsSync(at('ran'))).toBe(false);
});

it("unwraps a program's own JSON, and answers from the cache until its script changes", async () => {
  const saying = (said: string) => program(`console.log(JSON.stringify({ result: '{"said":"${said}"}' }))`);
  const model = saying('one');
  const large = { ...question, data: 'unread '.repeat(100_000) };
  expect([await model.ask(large), await model.ask(large)]).toEqual([{ said: 'one' }, { said: 'one' }]);
  expect(model.usage).toMatchObject({ requests: 1, cached: 1 });
  expect(await saying('another').ask(large)).toEqual({ said: 'another' });
});

it('says why a program failed, without its arguments', async () => {
  await expect(program('console.error("Please log in"); process.exit(3)').ask(question)).rejects.toThrow(
    /^node\S* failed \(status 3\): "Please log in"/,
  );
  const missing = openModel({ command: 'KEY=secret no-such-model --key secret' }).ask(question);
  await expect(missing).rejects.toThrow(/^no-such-model failed(?![^]*secret)[^]*PATH/);
});

it('stops a silent program', async () => {
  await expect(program('setTimeout(() => {}, 60000)', { timeoutMs: 100 }).ask(question)).rejects.toThrow(
    'printed nothing',
  );
});

it('stops the program when aborted', async () => {
  const controller = new AbortController();
  const beat = `setInterval(() => fs.appendFileSync(${JSON.stringify(at('beat'))}, '.'), 10)`;
  const asked = program(beat, { signal: controller.signal }).ask(question);
  await vi.waitUntil(() => existsSync(at('beat')), 20_000);
  controller.abort(new Error('Stopped.'));
  await expect(asked).rejects.toThrow('Stopped.');
  const beatsAfter = (ms: number) =>
    new Promise((resolve) => setTimeout(() => resolve(readFileSync(at('beat')).length), ms));
  expect(await beatsAfter(100)).toBe(await beatsAfter(200));
});
