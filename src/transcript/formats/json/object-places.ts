import type { Place } from '../../reading/draft.ts';
import { isObject, type Json } from './entry-of.ts';

/** Finds the line that a parsed object starts on: the nth object of a walk is the nth `{` of the text. */
export function objectPlaces(root: unknown, text: string): (object: Json) => Place {
  let lines: Map<Json, number> | undefined;
  return (object) => () => (lines ??= findLines(root, text)).get(object) ?? 1;
}

function findLines(root: unknown, text: string): Map<Json, number> {
  const starts: number[] = [];
  let line = 1;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const letter = text[index];
    if (letter === '\\') index++;
    else if (letter === '"') inString = !inString;
    else if (letter === '\n') line++;
    else if (letter === '{' && !inString) starts.push(line);
  }
  const lines = new Map<Json, number>();
  const walk = (value: unknown): void => {
    if (isObject(value)) lines.set(value, starts[lines.size] ?? 1);
    if (typeof value === 'object' && value !== null) Object.values(value).forEach(walk);
  };
  walk(root);
  return lines;
}
