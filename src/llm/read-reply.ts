import { z } from 'zod';
import { ModelError, quoteBriefly } from './model-error.ts';

/** The little of a chat completion that is used. Compatible servers leave out much of the rest. */
const completionSchema = z.object({
  choices: z
    .array(
      z.object({
        finish_reason: z.string().nullish(),
        message: z.object({ content: z.string().nullish(), refusal: z.string().nullish() }),
      }),
    )
    .min(1),
});

/** The text of a finished reply. */
export function replyText(completion: unknown, model: string): string {
  const choice = completionSchema.safeParse(completion).data?.choices[0];
  if (!choice) {
    throw new ModelError(
      'outage',
      "The server's answer is not a chat completion.\nCheck the base URL, which usually ends in /v1.",
    );
  }
  const { finish_reason: finish, message } = choice;
  if (message.refusal) throw new ModelError('refusal', `${model} refused: ${quoteBriefly(message.refusal)}.`);
  if (finish === 'content_filter')
    throw new ModelError('refusal', `${model} refused: its content filter stopped the reply.`);
  if (finish === 'length')
    throw new ModelError('cut-off', `The reply of ${model} was cut off at its token limit.`);
  return message.content ?? '';
}

/** The value in a reply, which may follow the model's thinking, or be wrapped in a code fence or in talk. */
export function parseReply<T>(text: string, schema: z.ZodType<T>): { value: T } | { problem: string } {
  const answer = text.trimStart().startsWith('{') ? text : text.split('</think>').at(-1)!;
  const fenced = /```(?:json)?([^]*?)```/.exec(answer)?.[1];
  for (const json of [answer, fenced, answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1)]) {
    let data: unknown;
    try {
      data = JSON.parse(json ?? '');
    } catch {
      continue;
    }
    const { data: value, error } = schema.safeParse(data);
    if (!error) return { value };
    const [{ path, message }] = error.issues as [z.core.$ZodIssue];
    return { problem: `${path.join('.') || 'its JSON'} is wrong (${message})` };
  }
  return { problem: text.trim() ? `it is not JSON: ${quoteBriefly(text)}` : 'it is empty' };
}
