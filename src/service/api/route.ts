import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import type { z } from 'zod';

export type ApiContext = Context<{ Bindings: HttpBindings }>;

/** A JSON schema, or the media type of anything else. */
export type Content = z.ZodType | string;

/** One operation of the API. The server and the OpenAPI document are both made from a list of these. */
export type Route<Query extends z.ZodObject = z.ZodObject, Headers extends z.ZodObject = z.ZodObject> = {
  id: string;
  method: 'get' | 'post' | 'delete';
  /** With parameters as in /v1/jobs/:id. */
  path: string;
  summary: string;
  /** Needs no API key, and is not rate-limited. */
  isPublic?: boolean;
  query?: Query;
  headers?: Headers;
  body?: Content;
  response: { status: number; content?: Content };
  handle(
    context: ApiContext,
    given: { query: z.output<Query>; headers: z.output<Headers> },
  ): Promise<Response>;
};

/** Lets `handle` see the types of its own query and headers. */
export const defineRoute = <Query extends z.ZodObject, Headers extends z.ZodObject>(
  route: Route<Query, Headers>,
): Route => route;
