import type { IncomingMessage, ServerResponse } from 'node:http';
import type { z } from 'zod';
import { fieldPath, validate } from '../../clip/schema/validate.ts';
import { readJsonBody } from './read-json-body.ts';

/** `signal` is aborted when the page stops waiting. */
export type Call = { request: IncomingMessage; response: ServerResponse; url: URL; signal: AbortSignal };

/** Gives the JSON to answer with, or undefined once it has answered by itself. */
export type Route<Subject> = (call: Call, subject: Subject) => unknown;

export const query = <Schema extends z.ZodType>(schema: Schema, { url }: Call): z.output<Schema> =>
  validate(schema, Object.fromEntries(url.searchParams), fieldPath);

/** Checked, but as it was sent, so that a plan's fields keep their order. */
export async function body<Value>(schema: z.ZodType<Value>, { request }: Call): Promise<Value> {
  const sent = await readJsonBody(request);
  validate(schema, sent, (field) => fieldPath(field) || 'The request');
  return sent as Value;
}
