import { readFile } from 'node:fs/promises';
import { cacheDir } from '../files/cache-dir.ts';
import { fingerprint } from '../files/fingerprint.ts';
import { writeWhole } from '../files/write-whole.ts';
import { DEFAULT_LLM, USUAL_CONTEXT } from './model-defaults.ts';
import { commandChannel } from './command-channel.ts';
import type { ServerOptions } from './connect-openai.ts';
import { ModelError, TruncatedPrompt } from './model-error.ts';
import { modelName } from './model-name.ts';
import { promptText, type Prompt, type Question } from './question.ts';
import { readReply } from './read-reply.ts';
import { serverChannel } from './server-channel.ts';
import type { TokenUsage } from './token-usage.ts';

export type Model = {
  name: string;
  /** A checked reply, from the cache if this was asked before. Fails with a `ModelError`. */
  ask: <T>(question: Question<T>) => Promise<T>;
  /** Grows with each question. */
  usage: TokenUsage;
  /** How many tokens it reads at once. Falls when its server is seen to cut a prompt. */
  contextTokens: number;
};

type Options = ServerOptions & {
  model?: string;
  /** A program to ask in place of a server. */
  command?: string;
  contextTokens?: number;
};

/** A chat model that answers in JSON. Nothing is sent until it is asked something. */
export function openModel({ model = DEFAULT_LLM, command, contextTokens, ...server }: Options): Model {
  const name = modelName({ llm: model, llmCommand: command });
  const usage: TokenUsage = { requests: 0, cached: 0, inputTokens: 0, outputTokens: 0 };
  const channel = command ? commandChannel(command, usage, server) : serverChannel(model, usage, server);
  contextTokens ??= USUAL_CONTEXT[command ? 'command' : 'server'];
  const opened: Model = { name, ask, usage, contextTokens };

  const send = (question: Prompt): Promise<string> =>
    channel.send(question).catch((error: unknown) => {
      if (error instanceof TruncatedPrompt)
        opened.contextTokens = Math.min(opened.contextTokens, error.readTokens);
      throw error;
    });

  async function ask<T>(question: Question<T>): Promise<T> {
    const file = cacheDir('llm', `${fingerprint(await channel.identity(), promptText(question))}.txt`);
    const cached = readReply(await readFile(file, 'utf8').catch(() => ''), question);
    if ('value' in cached) {
      usage.cached += 1;
      return cached.value;
    }
    let text = await send(question);
    let reply = readReply(text, question);
    if ('problem' in reply) {
      const correction = `An earlier reply was of no use, because ${reply.problem.replace(/: ".*/, '')}. Take care to avoid that.`;
      text = await send({ ...question, instructions: `${question.instructions}\n\n${correction}` });
      reply = readReply(text, question);
    }
    if ('problem' in reply)
      throw new ModelError('nonsense', `The reply of ${name} was of no use: ${reply.problem}.`);
    // A cache that cannot be written only costs tokens next time.
    await writeWhole(file, text).catch(() => {});
    return reply.value;
  }

  return opened;
}
