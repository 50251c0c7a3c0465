import { PROMPT_END } from './question.ts';

/** A reply without the model's thinking, and without our prompt, which a program may echo or a person copy too. */
export function answerIn(text: string): string {
  const answer = text.split(new RegExp(PROMPT_END.replaceAll(' ', '\\s+'))).at(-1)!;
  return answer.trimStart().startsWith('{') ? answer : answer.split('</think>').at(-1)!;
}

/**
 * The JSON values in a reply, likeliest first: all of it, what is in code fences, and what is between its outer
 * brackets. A program that wraps the reply in JSON of its own has it in a string, so those are searched too.
 */
export function findJson(answer: string): unknown[] {
  // Of several fenced answers, the last is the corrected one.
  const fenced = answer.split(/```(?:json)?/i).filter((_, at) => at % 2 === 1);
  const between = (open: string, close: string): string =>
    answer.slice(answer.indexOf(open), answer.lastIndexOf(close) + 1);
  const texts = new Set([answer.trim(), ...fenced.toReversed(), between('{', '}'), between('[', ']')]);
  return [...texts].flatMap((text) => {
    try {
      const value: unknown = JSON.parse(text);
      if (typeof value !== 'object' || !value) return [];
      const wrapped = Object.values(value).filter((each) => typeof each === 'string' && each.includes('{'));
      return [value, ...(wrapped as string[]).flatMap(findJson)];
    } catch {
      return [];
    }
  });
}
