import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests look into whatever was sent
export type Received = { path: string; headers: IncomingHttpHeaders; bytes: Buffer; json: any };
/** A body that is neither text nor bytes is sent as JSON. 'drop' closes the connection, and 'hang' never answers. */
export type Answer = { status?: number; headers?: Record<string, string>; body: unknown } | 'drop' | 'hang';
export type Route = (request: Received, earlier: number) => Answer | Promise<Answer>;

/** An error as the API reference shapes it. */
export function apiError(
  status: number,
  message: string,
  { code = null as string | null, param = null as string | null, headers = {} } = {},
): Answer {
  const type = status >= 500 ? 'server_error' : 'invalid_request_error';
  return { status, headers, body: { error: { message, type, param, code } } };
}

/** A chat completion of 100 tokens in and 20 out. Content that is not text or null is sent as JSON. */
export function completion(
  content: unknown,
  { finish = 'stop', refusal = null as string | null } = {},
): Answer {
  const text = typeof content === 'string' || content === null ? content : JSON.stringify(content);
  return {
    body: {
      id: 'chatcmpl-1',
      object: 'chat.completion',
      created: 1_700_000_000,
      model: 'stand-in',
      choices: [
        {
          index: 0,
          message: { role: 'assistant', content: text, refusal },
          logprobs: null,
          finish_reason: finish,
        },
      ],
      usage: { prompt_tokens: 100, completion_tokens: 20, total_tokens: 120 },
    },
  };
}

/** A route that gives these answers in turn, and then keeps to the last. */
export const inTurn =
  (...answers: Answer[]): Route =>
  (_, earlier) =>
    answers[Math.min(earlier, answers.length - 1)]!;

/**
 * A stand-in for the OpenAI API on the loopback address, which stops when the test ends. Routes are named by their
 * path after /v1, such as '/chat/completions'. Chat requests that the real API would turn down are turned down.
 */
export async function startOpenAiServer(routes: Record<string, Route>) {
  const requests: Received[] = [];
  const server = createServer(async (incoming, response) => {
    const bytes = await buffer(incoming);
    const json = incoming.headers['content-type']?.includes('json')
      ? JSON.parse(bytes.toString())
      : undefined;
    const request = { path: incoming.url!.replace(/^\/v1/, ''), headers: incoming.headers, bytes, json };
    const earlier = requests.filter(({ path }) => path === request.path).length;
    requests.push(request);

    const route = incoming.url!.startsWith('/v1/') ? routes[request.path] : undefined;
    const answer = route
      ? (refuse(request) ?? (await route(request, earlier)))
      : apiError(404, `Invalid URL (POST ${incoming.url})`);
    if (answer === 'drop') return void response.destroy();
    if (answer === 'hang') return;
    const raw = typeof answer.body === 'string' || answer.body instanceof Uint8Array;
    response.writeHead(answer.status ?? 200, {
      'content-type': raw ? 'text/plain' : 'application/json',
      ...answer.headers,
    });
    response.end(raw ? answer.body : JSON.stringify(answer.body));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`, requests };
}

function refuse({ path, headers, json }: Received): Answer | undefined {
  if (!/^Bearer \S/.test(headers.authorization ?? '')) return apiError(401, 'No API key was provided.');
  if (path !== '/chat/completions') return undefined;
  if (!json?.model || !json.messages?.length) return apiError(400, 'A model and messages are required.');
  const { type, json_schema: format } = json.response_format ?? {};
  if (type === 'json_object' && !/json/i.test(JSON.stringify(json.messages))) {
    return apiError(400, 'The messages must mention JSON to use this format.', { param: 'messages' });
  }
  if (
    type === 'json_schema' &&
    !(
      /^[\w-]{1,64}$/.test(format.name) &&
      format.schema.type === 'object' &&
      (!format.strict || isStrict(format.schema))
    )
  ) {
    return apiError(400, 'Invalid schema for response_format.', { param: 'response_format' });
  }
  return undefined;
}

/** Strict structured output wants every object closed, and all of its fields required. */
function isStrict(schema: Received['json']): boolean {
  if (schema.type === 'array') return isStrict(schema.items);
  if (schema.type !== 'object') return true;
  return (
    schema.additionalProperties === false &&
    Object.entries(schema.properties).every(
      ([name, field]) => schema.required.includes(name) && isStrict(field),
    )
  );
}
