import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { routePath } from 'hono/route';
import type { Logger } from 'pino';
import { z } from 'zod';
import { isDiskFull } from '../../files/explain-write-fault.ts';
import { DISK_FULL, parseFields, Refusal, REFUSAL_STATUS, Unavailable } from '../faults.ts';
import type { Backend } from '../open-backend.ts';
import { createRateLimiter } from './create-rate-limiter.ts';
import { guardAccess } from './guard-access.ts';
import type { ApiContext, Route } from './route.ts';

export type App = Hono<{ Bindings: HttpBindings }>;
type Options = Pick<Backend, 'log' | 'metrics'> & { apiKey?: string; rateLimit?: number; stop: AbortSignal };

export const errorSchema = z.object({
  error: z.object({
    code: z.enum([...Object.keys(REFUSAL_STATUS), 'unavailable', 'internal']),
    message: z.string(),
    field: z.string().optional(),
  }),
});

/** Clients poll, so they may read this many times as often as they write. */
const READS_PER_WRITE = 20;
const OUTAGE_WAIT_SECONDS = 5;

/** Serves routes behind the key and the rate limit, with every error as JSON. */
export function createApp(
  routes: Route[],
  { log, metrics, apiKey, rateLimit = Infinity, stop }: Options,
): App {
  const app: App = new Hono();
  const limitWrites = createRateLimiter(rateLimit);
  const limitReads = createRateLimiter(rateLimit * READS_PER_WRITE);

  app.use(async (context, next) => {
    const finish = metrics.requestSeconds.startTimer();
    await next();
    const { method, path } = context.req;
    const { status } = context.res;
    const route = routePath(context);
    const seconds = finish({ method: route === '/*' ? 'any' : method, route, status });
    log[method === 'GET' && status < 400 ? 'debug' : 'info']({ method, path, status, seconds }, 'request');
  });

  for (const route of routes) {
    app[route.method](route.path, async (context) => {
      if (!route.isPublic) {
        (route.method === 'get' ? limitReads : limitWrites)(context.env.incoming.socket.remoteAddress ?? '');
        guardAccess(context, apiKey);
      }
      if (stop.aborted && route.body)
        throw new Unavailable('The service is shutting down.\nTry again shortly.');
      const headers = Object.keys(route.headers?.shape ?? {}).map((name) => [name, context.req.header(name)]);
      return route.handle(context, {
        query: route.query ? await parseFields(route.query, context.req.query()) : {},
        headers: route.headers ? await parseFields(route.headers, Object.fromEntries(headers)) : {},
      });
    });
  }

  app.notFound((context) => {
    const problem = `There is no ${context.req.method} ${context.req.path.slice(0, 200)}.\nSee /openapi.json.`;
    return answerError(context, new Refusal(problem, { code: 'not_found' }), log);
  });
  return app.onError((error, context) => answerError(context, error, log));
}

function answerError(context: ApiContext, error: Error, log: Logger): Response {
  if (error instanceof Refusal) {
    const { code, message, field, retryAfterSeconds } = error;
    if (retryAfterSeconds) context.header('retry-after', String(retryAfterSeconds));
    if (code === 'unauthorized') context.header('www-authenticate', 'Bearer');
    return context.json({ error: { code, message, field } }, REFUSAL_STATUS[code]);
  }
  log.error({ err: error }, 'request failed');
  const isFull = isDiskFull(error);
  if (!isFull && !(error instanceof Unavailable))
    return context.json(
      { error: { code: 'internal', message: 'The service failed. Its log says why.' } },
      500,
    );
  context.header('retry-after', String(OUTAGE_WAIT_SECONDS));
  return context.json({ error: { code: 'unavailable', message: isFull ? DISK_FULL : error.message } }, 503);
}
