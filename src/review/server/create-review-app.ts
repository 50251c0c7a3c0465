import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono, type Context } from 'hono';
import { InputError, messageOf } from '../../errors.ts';
import { checkCaller } from './check-caller.ts';
import { HttpError } from './http-error.ts';
import { routes, type Session } from './routes.ts';
import { sendPage } from './send-page.ts';

type Env = { Bindings: HttpBindings };

const json = (value: unknown, status = 200): Response =>
  Response.json(value, { status, headers: { 'Cache-Control': 'no-store' } });

const addressOf = ({ req }: Context<Env>): URL => new URL(req.url);

/** Serves the page and its routes to the page alone, with every error as JSON. */
export function createReviewApp(session: Session, pageFolder: string): Hono<Env> {
  const app = new Hono<Env>();

  app.use(({ env: { incoming, outgoing } }, next) => {
    // Set on Node's response, so that they also reach the files that `send` writes to it.
    outgoing.setHeader('X-Content-Type-Options', 'nosniff');
    outgoing.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    checkCaller(incoming);
    return next();
  });

  for (const [name, route] of Object.entries(routes(session))) {
    const [method, path] = name.split(' ') as [string, string];
    app.on(method, path, async (context) => {
      const { incoming: request, outgoing: response } = context.env;
      const waiting = new AbortController();
      response.on('close', () => waiting.abort());
      const result = await route({ request, response, url: addressOf(context), signal: waiting.signal });
      return result === undefined ? RESPONSE_ALREADY_SENT : json(result);
    });
  }
  app.get('*', (context) => {
    sendPage(pageFolder, addressOf(context).pathname, context.env.incoming, context.env.outgoing);
    return RESPONSE_ALREADY_SENT;
  });

  app.notFound(() => json({ message: 'There is nothing at this address.' }, 404));
  return app.onError((error) => {
    const status = error instanceof HttpError ? error.status : error instanceof InputError ? 422 : 500;
    return json({ message: messageOf(error) }, status);
  });
}
