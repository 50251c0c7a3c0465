import { zodResponseFormat } from 'openai/helpers/zod';
import type { ChatCompletionCreateParams } from 'openai/resources';
import { Agent, fetch as undiciFetch, type RequestInit } from 'undici';
import { connectOpenAi, type ServerOptions } from './connect-openai.ts';
import { ModelError, quoteBriefly, TruncatedPrompt } from './model-error.ts';
import { systemText, type Channel, type Prompt } from './question.ts';
import { readCompletion, type Completion } from './read-completion.ts';
import type { TokenUsage } from './token-usage.ts';
import { wasTruncated } from './was-truncated.ts';

/** Ways to ask for JSON, from the surest to the one that every server has. */
const FORMATS = ['json_schema', 'json_object', 'text'] as const;
/** Likewise for streaming, which is what tells a slow model from a dead one. */
const STREAMING = [{ stream: true, stream_options: { include_usage: true } }, { stream: true }, {}] as const;
/** A model on a CPU reads a long prompt for minutes before its first word. */
const SILENCE_MS = 15 * 60_000;

/** Asks a model on OpenAI or a compatible server. */
export function serverChannel(model: string, usage: TokenUsage, server: ServerOptions): Channel {
  const { timeoutMs = SILENCE_MS, signal } = server;
  const { address, call } = connectOpenAi({ ...server, timeoutMs, fetch: patientFetch() });
  let known = { format: 0, streaming: 0 };

  async function complete(question: Prompt, system: string, user: string): Promise<Completion> {
    for (let { format, streaming } = known; ;) {
      const type = FORMATS[format]!;
      // No temperature or token limit is sent: reasoning models refuse the one and spend the other unseen.
      const body: ChatCompletionCreateParams = {
        model,
        messages: [
          { role: 'system', content: system },
          { role: 'user', content: user },
        ],
        ...(type === 'json_schema' && { response_format: zodResponseFormat(question.schema, question.name) }),
        ...(type === 'json_object' && { response_format: { type } }),
        ...STREAMING[streaming],
      };
      try {
        const completion = await call(async (client, options) =>
          readCompletion(await client.chat.completions.create(body, options).asResponse(), timeoutMs),
        );
        signal?.throwIfAborted();
        known = { format, streaming };
        return completion;
      } catch (error) {
        if (!(error instanceof ModelError && error.fault === 'rejected')) throw error;
        if (/\bstream/i.test(error.message) && streaming < STREAMING.length - 1) streaming++;
        else if (type !== 'text') format++;
        else throw error;
      }
    }
  }

  return {
    identity: () => Promise.resolve([address, model]),
    async send(question) {
      const [system, user] = [systemText(question), JSON.stringify(question.data)];
      const { text, refusal, finish, inputTokens, outputTokens } = await complete(question, system, user);
      usage.requests += 1;
      usage.inputTokens += inputTokens;
      usage.outputTokens += outputTokens;
      if (wasTruncated(system + user, inputTokens)) throw new TruncatedPrompt(model, inputTokens);
      if (refusal) throw new ModelError('refusal', `${model} refused: ${quoteBriefly(refusal)}.`);
      if (finish === 'content_filter')
        throw new ModelError('refusal', `${model} refused: its content filter stopped the reply.`);
      if (finish === 'length')
        throw new ModelError('cut-off', `The reply of ${model} was cut off at its token limit.`);
      return text;
    },
  };
}

/** Node's own fetch gives up after five silent minutes, whatever it is told. */
function patientFetch(): typeof fetch {
  const dispatcher = new Agent({ headersTimeout: 0, bodyTimeout: 0 });
  return (url, init) =>
    undiciFetch(url as string, { ...(init as RequestInit), dispatcher }) as unknown as Promise<Response>;
}
