import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { planSchema } from '../../clip/schema/plan-schema.ts';
import { VERSION } from '../../files/package-root.ts';
import { jobViewSchema } from '../jobs/describe-job.ts';
import { errorSchema } from './create-app.ts';
import type { Content, Route } from './route.ts';

type Json = Record<string, unknown>;

const PARAMETER = /:(\w+)/g;

const webhookSchema = z.object({
  type: z.enum(['job.done', 'job.failed', 'job.cancelled']),
  timestamp: z.iso.datetime(),
  data: jobViewSchema.omit({ plan: true, webhook: true }),
});

/** The route that describes the others. */
export function openApiRoute(routes: Route[]): Route {
  let document: Json | undefined;
  return {
    ...{
      id: 'getOpenApi',
      method: 'get',
      path: '/openapi.json',
      summary: 'Get this document',
      isPublic: true,
    },
    response: { status: 200, content: z.looseObject({}) },
    handle: async (context) => context.json((document ??= describeApi(routes))),
  };
}

function describeApi(routes: Route[]): Json {
  const named = z
    .registry<{ id: string }>()
    .add(planSchema, { id: 'Plan' })
    .add(jobViewSchema, { id: 'Job' })
    .add(errorSchema, { id: 'Error' });
  const uri = (id: string): string => `#/components/schemas/${id}`;
  function content(given: Content, id: string): Json {
    if (typeof given === 'string') return { [given]: {} };
    if (!named.has(given)) named.add(given, { id: id[0]!.toUpperCase() + id.slice(1) });
    return { 'application/json': { schema: { $ref: uri(named.get(given)!.id) } } };
  }

  const paths: Record<string, Json> = {};
  for (const { id, method, path, summary, isPublic, query, headers, body, response } of routes) {
    const inPath = [...path.matchAll(PARAMETER)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    }));
    (paths[path.replace(PARAMETER, '{$1}')] ??= {})[method] = {
      ...{ operationId: id, summary, security: isPublic ? [] : undefined },
      parameters: [...inPath, ...parameters(query, 'query'), ...parameters(headers, 'header')],
      requestBody: body && { required: true, content: content(body, `${id}Request`) },
      responses: {
        [response.status]: {
          description: STATUS_CODES[response.status],
          content: response.content && content(response.content, `${id}Response`),
        },
        default: { description: 'A refusal or a failure', content: content(errorSchema, 'error') },
      },
    };
  }
  const jobEnded = {
    summary: 'A job has ended. Signed as Standard Webhooks describes.',
    requestBody: { content: content(webhookSchema, 'webhook') },
    responses: { '2XX': { description: 'Anything else is tried again, apart from 410.' } },
  };

  const { schemas } = z.toJSONSchema(named, { uri, io: 'input', unrepresentable: 'any' });
  return {
    openapi: '3.1.0',
    info: { title: 'Reelwright', version: VERSION },
    // The empty entry is for a service with no key.
    security: [{ apiKey: [] }, {}],
    paths,
    webhooks: { jobEnded: { post: jobEnded } },
    components: {
      securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } },
      schemas: Object.fromEntries(
        Object.entries(schemas).map(([id, { $id, $schema, ...schema }]) => [id, schema]),
      ),
    },
  };
}

function parameters(given: z.ZodObject | undefined, place: 'query' | 'header'): Json[] {
  const { properties = {}, required = [] } = given ? z.toJSONSchema(given, { io: 'input' }) : {};
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema,
  }));
}
