import type { z } from 'zod';
import { fieldPath, validate } from '../clip/schema/validate.ts';
import { InputError, messageOf } from '../errors.ts';

export const REFUSAL_STATUS = {
  bad_input: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  bad_range: 416,
  queue_full: 429,
  rate_limited: 429,
} as const;

type RefusalOptions = { code?: keyof typeof REFUSAL_STATUS; field?: string; retryAfterSeconds?: number };

/** A client's request is at fault, or is past a limit. */
export class Refusal extends InputError<keyof typeof REFUSAL_STATUS> {
  declare readonly code: keyof typeof REFUSAL_STATUS;
  readonly retryAfterSeconds?: number;

  constructor(message: string, { code = 'bad_input', field, retryAfterSeconds }: RefusalOptions = {}) {
    super(message, { code, field, retryable: retryAfterSeconds !== undefined });
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** Redis or storage is out of reach. The same work may succeed later. A client is shown the message, not its cause. */
export class Unavailable extends Error {
  override name = 'Unavailable';
}

export const DISK_FULL =
  "The service's disk is full.\nTry again later, or delete jobs and uploads that are no longer needed.";

/** A refusal of one field, whose message begins with the field's name. */
export function refuseField(path: PropertyKey[], problem: string, code?: Refusal['code']): Refusal {
  const field = fieldPath(path);
  return new Refusal(`${field} ${problem}`, { field, code });
}

/** Runs one of the library's checks, and reports the first field that it names. */
export async function checkFields<T>(
  at: PropertyKey[],
  check: (nameOf: (path: PropertyKey[]) => string) => T | Promise<T>,
): Promise<T> {
  let field: string | undefined;
  try {
    return await check((path) => {
      const name = fieldPath([...at, ...path]) || 'body';
      field ??= name;
      return name;
    });
  } catch (error) {
    throw error instanceof InputError ? new Refusal(messageOf(error), { field }) : error;
  }
}

export const parseFields = <Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
): Promise<z.output<Schema>> => checkFields([], (nameOf) => validate(schema, value, nameOf));
