import { APIConnectionTimeoutError } from 'openai';
import { Stream } from 'openai/streaming';
import { z } from 'zod';
import { LONGEST_REPLY, ModelError } from './model-error.ts';

export type Completion = {
  text: string;
  refusal: string;
  finish?: string;
  inputTokens: number;
  outputTokens: number;
};

const words = z.string().nullish();
const message = z.object({ content: words, refusal: words, reasoning: words, reasoning_content: words });
const tokens = z.coerce.number().catch(0);
/** The little of a completion, or of a piece of one, that is used. Compatible servers leave out much of the rest. */
const pieceSchema = z.object({
  choices: z
    .array(z.object({ finish_reason: words, message: message.nullish(), delta: message.nullish() }))
    .nullish(),
  usage: z.object({ prompt_tokens: tokens, completion_tokens: tokens }).nullish().catch(null),
});

/** Reads a chat completion, streamed or whole, for as long as the server keeps sending. */
export async function readCompletion(response: Response, silenceMs: number): Promise<Completion> {
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(), silenceMs);
  const watch = new TransformStream<Uint8Array, Uint8Array>({
    transform(bytes, out): void {
      timer.refresh();
      out.enqueue(bytes);
    },
  });
  const watched = new Response(response.body?.pipeThrough(watch, { signal: silence.signal }));
  try {
    const isStream = response.headers.get('content-type')?.includes('event-stream');
    const completion = await join(
      isStream ? Stream.fromSSEResponse(watched, new AbortController()) : [parse(await watched.text())],
    );
    // The stream ends quietly when it is aborted.
    silence.signal.throwIfAborted();
    return completion;
  } catch (error) {
    throw silence.signal.aborted ? new APIConnectionTimeoutError() : error;
  } finally {
    clearTimeout(timer);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function join(pieces: AsyncIterable<unknown> | unknown[]): Promise<Completion> {
  const completion: Completion = { text: '', refusal: '', inputTokens: 0, outputTokens: 0 };
  let [isChat, thought] = [false, 0];
  for await (const piece of pieces) {
    const { choices, usage } = pieceSchema.safeParse(piece).data ?? {};
    const said = choices?.[0]?.delta ?? choices?.[0]?.message;
    isChat ||= Boolean(said);
    completion.text += said?.content ?? '';
    completion.refusal += said?.refusal ?? '';
    completion.finish = choices?.[0]?.finish_reason ?? completion.finish;
    completion.inputTokens = usage?.prompt_tokens ?? completion.inputTokens;
    completion.outputTokens = usage?.completion_tokens ?? completion.outputTokens;
    thought += (said?.reasoning ?? said?.reasoning_content ?? '').length;
    if (completion.text.length + thought > LONGEST_REPLY) return { ...completion, finish: 'length' };
  }
  if (isChat) return completion;
  throw new ModelError(
    'outage',
    "The server's answer is not a chat completion.\nCheck the base URL, which usually ends in /v1.",
  );
}
