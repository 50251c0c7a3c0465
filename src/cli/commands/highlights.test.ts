import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { completion, inTurn, startOpenAiServer } from '../../testing/openai-server.ts';
import { runCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';
import { BAKERY_SHOW, speak } from '../../testing/speak.ts';

const inScratch = scratch();
const file = inScratch('show.json');
writeFileSync(file, JSON.stringify(speak(BAKERY_SHOW).words));
const highlights = (...args: string[]) =>
  runCli(['highlights', file, ...args], {
    env: { REELWRIGHT_CACHE: inScratch('cache'), OPENAI_API_KEY: '' },
  });

it('prints one JSON object, and on standard error why there are few clips', async () => {
  const { status, stdout, stderr } = await highlights(
    '--json',
    '--min',
    '20',
    '--max',
    '35',
    '--exclude',
    '0-0:40',
  );
  const clip = {
    id: expect.any(String),
    title: expect.any(String),
    score: expect.any(Number),
    reason: expect.any(String),
    files: [],
  };
  expect(JSON.parse(stdout)).toMatchObject({ clips: [clip, clip], failures: [] });
  expect(stderr).toContain('Found 2 of 5 clips');
  expect(status).toBe(0);
});

it('names a bad flag, with status 2', async () => {
  expect(await highlights('--count', '1.5')).toEqual({
    status: 2,
    stdout: '',
    stderr: '--count is 1.5, but must be a whole number.\n',
  });
});

it('fails with status 1 when the model refuses under --strict, and still reports the tokens', async () => {
  const { baseUrl } = await startOpenAiServer({
    '/chat/completions': inTurn(completion(null, { refusal: 'No.' })),
  });
  const { status, stdout, stderr } = await highlights(
    '--llm',
    'small',
    '--llm-base-url',
    baseUrl,
    '--strict',
  );
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain('small: 100 tokens in, 20 out, in 1 request.\nsmall refused: "No."');
});
