import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { apiError, completion, startOpenAiServer } from '../testing/openai-server.ts';
import { scratch } from '../testing/scratch.ts';
import { openModel } from './open-model.ts';
import { wasTruncated } from './was-truncated.ts';

const inScratch = scratch();
const question = {
  name: 'colour',
  instructions: 'Name it.',
  data: 'grass',
  schema: z.object({ colour: z.string() }),
};
const event = (data: object) => `data: ${JSON.stringify(data)}\n\n`;
const piece = (content: string) => event({ choices: [{ delta: { content }, finish_reason: null }] });

beforeEach(({ task }) => void vi.stubEnv('REELWRIGHT_CACHE', inScratch(task.id)));

async function streaming(write: (response: ServerResponse) => unknown, options = {}) {
  const server = createServer((_, response) =>
    write(response.writeHead(200, { 'content-type': 'text/event-stream' })),
  );
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  return openModel({ model: 'slow', baseUrl, ...options });
}

it('waits for a model that takes longer than the limit but keeps answering', async () => {
  const model = await streaming(
    async (response) => {
      for (const letter of '{"colour":"green"}') {
        response.write(piece(letter));
        await sleep(120);
      }
      response.end(
        `${event({ choices: [], usage: { prompt_tokens: 70, completion_tokens: 18 } })}data: [DONE]\n\n`,
      );
    },
    { timeoutMs: 1500 },
  );
  expect(await model.ask(question)).toEqual({ colour: 'green' });
  expect(model.usage).toMatchObject({ requests: 1, inputTokens: 70, outputTokens: 18 });
});

it('gives up on one that falls silent, and on one that never ends', async () => {
  const stalled = await streaming((response) => response.write(piece('{"col')), { timeoutMs: 300 });
  await expect(stalled.ask(question)).rejects.toThrow('fell silent');
  const looping = await streaming((response) => response.write(piece('ha'.repeat(5000)).repeat(60)));
  await expect(looping.ask(question)).rejects.toMatchObject({ fault: 'cut-off' });
});

it('stops in mid-reply when aborted', async () => {
  const controller = new AbortController();
  const write = (response: ServerResponse) =>
    response.write(piece('{'), () => setTimeout(() => controller.abort(new Error('Stopped.')), 100));
  await expect((await streaming(write, { signal: controller.signal })).ask(question)).rejects.toThrow(
    'Stopped.',
  );
});

it('does without a stream where the server refuses one', async () => {
  const { baseUrl, requests } = await startOpenAiServer({
    '/chat/completions': ({ json }) =>
      json.stream ? apiError(400, 'This account may not stream.') : completion({ colour: 'green' }),
  });
  expect(await openModel({ model: 'small', baseUrl }).ask(question)).toEqual({ colour: 'green' });
  expect(requests.at(-1)!.json.response_format.type).toBe('json_schema');
});

it.each([
  [40_000, 4096, true],
  [18_000, 4098, true],
  [18_000, 4500, false],
  [18_000, 3400, false],
  [12_000, 4096, false],
  [40_000, 0, false],
])('takes %i characters counted as %i tokens for a cut prompt: %s', (characters, counted, isCut) => {
  expect(wasTruncated('a'.repeat(characters), counted)).toBe(isCut);
});
