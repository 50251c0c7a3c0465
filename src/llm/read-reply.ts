import { answerIn, findJson } from './find-json.ts';
import { quoteBriefly } from './model-error.ts';
import type { Question } from './question.ts';

type Reading<T> = { value: T } | { problem: string };

/** The value in a reply, or why there is no usable one. */
export function readReply<T>(text: string, { schema, salvage, check }: Question<T>): Reading<T> {
  const attempts = findJson(answerIn(text)).map((data) => schema.safeParse(data));
  const value = attempts.find(({ success }) => success)?.data ?? salvage?.(text);
  if (value !== undefined) {
    const problem = check?.(value);
    return problem ? { problem } : { value };
  }
  const issue = attempts[0]?.error?.issues[0];
  if (issue) return { problem: `${issue.path.join('.') || 'its JSON'} is wrong (${issue.message})` };
  return { problem: text.trim() ? `it is not JSON: ${quoteBriefly(text)}` : 'it is empty' };
}
