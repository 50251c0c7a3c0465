import { setTimeout as sleep } from 'node:timers/promises';
import OpenAI, { APIConnectionTimeoutError, APIError } from 'openai';
import { messageOf } from '../errors.ts';
import { ModelError, quoteBriefly, saysTooLong } from './model-error.ts';

export type ServerOptions = {
  /** `OPENAI_BASE_URL`, or else OpenAI, by default. */
  baseUrl?: string;
  /** How long the server may stay silent. */
  timeoutMs?: number;
  signal?: AbortSignal;
  fetch?: typeof fetch;
};

export type Connection = {
  /** Without credentials or query, so that it can be shown. */
  address: string;
  /** Makes a request, again after a passing fault. Any failure but an abort becomes a `ModelError`. */
  call: <T>(request: (client: OpenAI, options: { signal?: AbortSignal }) => Promise<T>) => Promise<T>;
};

/** Node's fetch gives up on a silent server after five minutes in any case. */
const TIMEOUT_MS = 290_000;
const RETRIES = 2;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 60_000;

/** Prepares requests to OpenAI or a compatible server. Only OpenAI itself needs `OPENAI_API_KEY`. */
export function connectOpenAi(options: ServerOptions = {}): Connection {
  const { baseUrl, timeoutMs = TIMEOUT_MS, signal, fetch } = options;
  const baseURL = baseUrl || process.env.OPENAI_BASE_URL?.trim() || undefined;
  const apiKey = process.env.OPENAI_API_KEY?.trim();
  if (!baseURL && !apiKey) {
    throw new ModelError(
      'setup',
      'OPENAI_API_KEY is not set.\nSet it, or set OPENAI_BASE_URL to a compatible server.',
    );
  }
  if (baseURL && !(/^https?:/i.test(baseURL) && URL.canParse(baseURL))) {
    throw new ModelError(
      'setup',
      "The model's base URL is not an address.\nWrite it like http://localhost:11434/v1.",
    );
  }
  // The package's own retries cannot be aborted, and wait for as long as a server asks.
  const client = new OpenAI({ baseURL, apiKey: apiKey || 'none', timeout: timeoutMs, maxRetries: 0, fetch });
  const { origin, pathname } = new URL(client.baseURL);
  const address = origin + pathname.replace(/\/$/, '');

  const call: Connection['call'] = async (request) => {
    for (let attempt = 0; ; attempt++) {
      try {
        return await request(client, { signal });
      } catch (error) {
        signal?.throwIfAborted();
        // The server did answer, and would answer the same again.
        if (error instanceof ModelError) throw error;
        const failure = toModelError(error, address, apiKey);
        const waitMs = askedWaitMs(error) ?? FIRST_WAIT_MS * 2 ** attempt * (1 - Math.random() / 4);
        const hopeless = failure.fault !== 'outage' || error instanceof APIConnectionTimeoutError;
        if (hopeless || attempt === RETRIES || waitMs > LONGEST_WAIT_MS) throw failure;
        await sleep(waitMs, undefined, { signal }).catch(() => signal?.throwIfAborted());
      }
    }
  };
  return { address, call };
}

function askedWaitMs(error: unknown): number | undefined {
  const headers: Headers | undefined = error instanceof APIError ? error.headers : undefined;
  const after = headers?.get('retry-after') ?? '';
  const waits = [
    parseFloat(headers?.get('retry-after-ms') ?? ''),
    Number(after || NaN) * 1000,
    Date.parse(after) - Date.now(),
  ];
  return waits.find((ms) => ms >= 0);
}

function toModelError(cause: unknown, address: string, apiKey?: string): ModelError {
  const { status, code } = cause instanceof APIError ? cause : { status: undefined, code: undefined };
  const message = messageOf(cause).replace(/^\d{3} /, '');
  const said = quoteBriefly(apiKey && apiKey.length > 8 ? message.replaceAll(apiKey, '…') : message);
  const answered = `${address} answered ${status}: ${said}.`;
  const fail = (...[fault, text]: ConstructorParameters<typeof ModelError>): ModelError =>
    new ModelError(fault, text, { cause });

  if (cause instanceof APIConnectionTimeoutError)
    return fail(
      'outage',
      `The request to ${address} timed out: the server fell silent.\nCheck the address, and that the server is running. A slow model starts its answer sooner with a smaller options.llmContext.`,
    );
  // An error that arrives within a stream has no status.
  if (status === undefined && saysTooLong(message)) return fail('too-long', `${address} answered: ${said}.`);
  if (status === undefined)
    return fail(
      'outage',
      `${address} gave no usable answer: ${said}.\nCheck the address, and that the server is running.`,
    );
  if (status === 401 || status === 403) return fail('setup', `${answered}\nCheck OPENAI_API_KEY.`);
  if (status === 404)
    return fail('setup', `${answered}\nCheck the model's name and the base URL, which usually ends in /v1.`);
  if (code === 'insufficient_quota' || status === 402)
    return fail('setup', `${answered}\nCheck the account's credit.`);
  if (status === 413 || code === 'context_length_exceeded' || (status === 400 && saysTooLong(message)))
    return fail('too-long', answered);
  // Some local servers report a format that they lack as their own failure.
  const lacksFormat = /response_format|json_schema/.test(message);
  if (!lacksFormat && (status >= 500 || [408, 409, 429].includes(status)))
    return fail('outage', `${answered}\nTry again later.`);
  return fail('rejected', answered);
}
