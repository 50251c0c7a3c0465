import { beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import {
  apiError,
  completion,
  inTurn,
  startOpenAiServer,
  type Answer,
  type Route,
} from '../testing/openai-server.ts';
import { scratch } from '../testing/scratch.ts';
import { openModel } from './open-model.ts';

const inScratch = scratch();
const question = {
  name: 'colour',
  instructions: 'Name the colour.',
  data: { thing: 'grass' },
  schema: z.object({ colour: z.string() }),
};
const green = completion({ colour: 'green' });
const soon = { headers: { 'retry-after-ms': '1' } };

beforeEach(({ task }) => {
  vi.stubEnv('REELWRIGHT_CACHE', inScratch(task.id));
  vi.stubEnv('OPENAI_API_KEY', 'sk-made-up-for-tests');
  vi.stubEnv('OPENAI_BASE_URL', '');
});

async function serve(route: Route, options = {}) {
  const { baseUrl, requests } = await startOpenAiServer({ '/chat/completions': route });
  return { model: openModel({ model: 'small', baseUrl, ...options }), requests, baseUrl };
}

it('asks for structured output, keeps the data out of the instructions, and counts tokens', async () => {
  const { model, requests } = await serve(inTurn(green));
  expect(await model.ask(question)).toEqual({ colour: 'green' });
  const { response_format, messages } = requests[0].json;
  expect(response_format).toMatchObject({
    type: 'json_schema',
    json_schema: { name: 'colour', strict: true },
  });
  expect(messages[0].content).not.toContain('grass');
  expect(JSON.parse(messages[1].content)).toEqual({ thing: 'grass' });
  expect(model.usage).toEqual({ requests: 1, cached: 0, inputTokens: 100, outputTokens: 20 });
});

it('answers from the cache only for the same model and question', async () => {
  const { model, requests, baseUrl } = await serve(inTurn(green));
  await model.ask(question);
  const again = openModel({ model: 'small', baseUrl });
  expect(await again.ask(question)).toEqual({ colour: 'green' });
  expect(again.usage).toEqual({ requests: 0, cached: 1, inputTokens: 0, outputTokens: 0 });
  await again.ask({ ...question, data: { thing: 'moss' } });
  await openModel({ model: 'large', baseUrl }).ask(question);
  expect(requests).toHaveLength(3);
});

it.each([400, 422, 500])(
  'steps down to the format that a server has, after a %i, and remembers it',
  async (status) => {
    const { model, requests } = await serve(({ json }) =>
      json.response_format ? apiError(status, 'response_format is not supported') : green,
    );
    await model.ask(question);
    await model.ask({ ...question, data: 'moss' });
    expect(requests.map(({ json }) => json.response_format?.type)).toEqual([
      'json_schema',
      'json_object',
      undefined,
      undefined,
    ]);
  },
);

it.each([
  'Here it is:\n```json\n{"colour":"green"}\n```\nAnything {else}?',
  '<think>Is it {"colour":"red"}?</think>{"colour":"green"}',
  'Sure! {"colour":"green"} Enjoy.',
])('finds the JSON in %j', async (text) => {
  const { model } = await serve(inTurn(completion(text)));
  expect(await model.ask(question)).toEqual({ colour: 'green' });
});

it('asks once more after a useless reply, saying what was wrong', async () => {
  const { model, requests } = await serve(inTurn(completion({ colour: 'red' }), green));
  const check = ({ colour }) => (colour === 'red' ? 'grass is not red' : undefined);
  expect(await model.ask({ ...question, check })).toEqual({ colour: 'green' });
  expect(requests[1].json.messages[0].content).toContain('grass is not red');
});

describe('faults', () => {
  it.each<[string, Answer]>([
    ['a rate limit', apiError(429, 'Rate limit reached', soon)],
    ['an overload', apiError(503, 'Overloaded', { headers: { 'retry-after': '0' } })],
    ['a dropped connection', 'drop'],
  ])('tries again after %s', async (_, fault) => {
    const { model } = await serve(inTurn(fault, green));
    expect(await model.ask(question)).toEqual({ colour: 'green' });
  });

  it.each<[string, RegExp, number, Answer]>([
    ['refusal', /small refused: "No\."/, 1, completion(null, { refusal: 'No.' })],
    ['refusal', /content filter/, 1, completion('', { finish: 'content_filter' })],
    ['cut-off', /cut off/, 1, completion('{"col', { finish: 'length' })],
    ['nonsense', /not JSON: "Bananas"/, 2, completion('Bananas')],
    ['nonsense', /colour is wrong/, 2, completion({ colour: 3 })],
    ['outage', /answered 500/, 3, apiError(500, 'Oops', soon)],
    ['outage', /answered 429/, 1, apiError(429, 'Later', { headers: { 'retry-after': '3600' } })],
    ['outage', /not a chat completion/, 1, { body: '<html>A home page</html>' }],
    [
      'setup',
      /Incorrect API key: …".*\nCheck OPENAI_API_KEY/,
      1,
      apiError(401, 'Incorrect API key: sk-made-up-for-tests'),
    ],
    ['setup', /credit/, 1, apiError(429, 'Quota exceeded', { code: 'insufficient_quota' })],
    ['setup', /model's name/, 1, apiError(404, 'No such model', { code: 'model_not_found' })],
    ['too-long', /answered 400/, 1, apiError(400, 'Too much', { code: 'context_length_exceeded' })],
  ])('reports %s as %s after %i requests, and caches nothing', async (fault, message, count, answer) => {
    const { model, requests } = await serve((_, earlier) => (earlier < count ? answer : green));
    await expect(model.ask(question)).rejects.toMatchObject({
      fault,
      message: expect.stringMatching(message),
    });
    expect(requests).toHaveLength(count);
    expect(await model.ask(question)).toEqual({ colour: 'green' });
  });

  it('gives up on a silent server', async () => {
    const { model } = await serve(inTurn('hang'), { timeoutMs: 50 });
    await expect(model.ask(question)).rejects.toMatchObject({
      fault: 'outage',
      message: expect.stringContaining('timed out'),
    });
  });

  it('stops waiting to retry when aborted', async () => {
    const controller = new AbortController();
    const { model } = await serve(
      () => {
        setTimeout(() => controller.abort(new Error('Stopped.')), 50);
        return apiError(429, 'Later', { headers: { 'retry-after': '50' } });
      },
      { signal: controller.signal },
    );
    await expect(model.ask(question)).rejects.toThrow('Stopped.');
  });
});

it('needs a key for OpenAI, and none for another server', async () => {
  vi.stubEnv('OPENAI_API_KEY', '');
  expect(() => openModel({ model: 'small' })).toThrow(/OPENAI_API_KEY is not set/);
  const { model } = await serve(inTurn(green));
  expect(await model.ask(question)).toEqual({ colour: 'green' });
});
