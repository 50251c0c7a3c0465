import type { z } from 'zod';
import { InputError } from '../../errors.ts';
import { didYouMean } from '../../text/did-you-mean.ts';

const MOST_SHOWN = 5;

/** A path as a person would write it: `clips[2].segments[0].endMs`. */
export function fieldPath(path: readonly PropertyKey[]): string {
  return path
    .map((key) =>
      typeof key === 'number'
        ? `[${key}]`
        : /^[\w$]+$/.test(String(key))
          ? `.${String(key)}`
          : `[${JSON.stringify(key)}]`,
    )
    .join('')
    .replace(/^\./, '');
}

/** Parses a value, or throws an error that names each bad field. `nameOf` turns a path into what its user calls it. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  nameOf: (path: PropertyKey[]) => string = (path) => fieldPath(['options', ...path]),
): z.output<Schema> {
  const { data, error } = schema.safeParse(value, { error: explain });
  if (!error) return data;
  const shown = error.issues.slice(0, MOST_SHOWN);
  const names = shown.map((issue) =>
    nameOf(issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]!] : issue.path),
  );
  const lines = shown.map(({ message }, at) => `${names[at]} ${message.replace(/(?<![.?])$/, '.')}`);
  const more = error.issues.length - lines.length;
  throw new InputError([...lines, ...(more > 0 ? [`…and ${more} more.`] : [])].join('\n'), {
    field: names[0],
  });
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  const { input } = issue;
  const shown = Array.isArray(input)
    ? 'a list'
    : input && typeof input === 'object'
      ? 'an object'
      : shorten(input);
  const but = input === undefined ? 'is missing. It' : `is ${shown}, but`;
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = Object.keys((issue.inst as z.ZodObject | undefined)?.shape ?? {});
      const others = issue.keys.slice(1, MOST_SHOWN).map((key) => JSON.stringify(key));
      const also = others.length > 0 ? `, nor is ${others.join(' or ')}` : '';
      return `is not a known field${also}.${known.length > 0 ? `\n${didYouMean(issue.keys[0]!, known)}` : ''}`;
    }
    case 'invalid_type':
      return `${but} must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}`;
    case 'invalid_value':
      return typeof input === 'string' && issue.values.length > 1
        ? `is ${shown}, which is not a choice.\n${didYouMean(input, issue.values.map(String))}`
        : `${but} must be ${issue.values.map(shorten).join(' or ')}`;
    case 'invalid_union': {
      if (typeof issue.discriminator !== 'string') return `is ${shown}, which is not valid here`;
      const given = (input as Record<string, unknown>)[issue.discriminator];
      const choices = [...((issue.inst as z.ZodType)._zod.propValues?.[issue.discriminator] ?? [])].map(
        String,
      );
      return typeof given === 'string'
        ? `is ${shorten(given)}, which is not a choice.\n${didYouMean(given, choices)}`
        : `must be one of ${choices.join(', ')}`;
    }
    case 'too_small':
      return issue.origin === 'number' || issue.origin === 'int'
        ? `${but} must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`
        : issue.minimum === 1
          ? 'must not be empty'
          : `is too short: the least is ${issue.minimum}`;
    case 'too_big':
      return issue.origin === 'number' || issue.origin === 'int'
        ? `${but} must be at most ${issue.maximum}`
        : `is too long: the limit is ${issue.maximum}`;
    default:
      return `is ${shown}, which is not valid here`;
  }
}

const KINDS: Record<string, string> = {
  array: 'a list',
  object: 'an object',
  record: 'an object',
  string: 'text',
  int: 'a whole number',
  boolean: 'true or false',
};

function shorten(value: unknown): string {
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
