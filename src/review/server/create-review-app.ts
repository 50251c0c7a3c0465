import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono, type Context } from 'hono';
import { InputError, messageOf } from '../../errors.ts';
import { usesModel } from '../../options/groups/llm.ts';
import type { Setup } from '../protocol.ts';
import type { Route } from './call.ts';
import { checkCaller } from './check-caller.ts';
import type { HomeFolder } from './home.ts';
import { HttpError } from './http-error.ts';
import { HOME_ROUTES, PLAN_ROUTES } from './routes.ts';
import { sendPage } from './send-page.ts';
import type { Session } from './session.ts';
import type { Show } from './show.ts';

/** One plan's `session`, or a `home` with many. */
type Served = { session?: Session; home?: HomeFolder; show: Show };
type Env = { Bindings: HttpBindings };

const json = (value: unknown, status = 200): Response =>
  Response.json(value, { status, headers: { 'Cache-Control': 'no-store' } });

const addressOf = ({ req }: Context<Env>): URL => new URL(req.url);

/** Serves the page and its routes to the page alone, with every error as JSON. */
export function createReviewApp({ session, home, show }: Served, pageFolder: string): Hono<Env> {
  const app = new Hono<Env>();

  app.use(({ env: { incoming, outgoing } }, next) => {
    // Set on Node's response, so that they also reach the files that `send` writes to it.
    outgoing.setHeader('X-Content-Type-Options', 'nosniff');
    outgoing.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    checkCaller(incoming);
    return next();
  });

  function serve<Subject>(
    routes: Record<string, Route<Subject>>,
    subjectOf: (url: URL) => Subject | Promise<Subject>,
  ): void {
    for (const [name, route] of Object.entries(routes)) {
      const [method, path] = name.split(' ') as [string, string];
      app.on(method, path, async (context) => {
        const { incoming: request, outgoing: response } = context.env;
        const [url, waiting] = [addressOf(context), new AbortController()];
        response.on('close', () => waiting.abort());
        const result = await route({ request, response, url, signal: waiting.signal }, await subjectOf(url));
        return result === undefined ? RESPONSE_ALREADY_SENT : json(result);
      });
    }
  }
  serve(PLAN_ROUTES, async ({ searchParams }) => ({
    ...(session ?? (await home!.sessionOf(searchParams.get('plan') ?? 'plan.json'))),
    show,
  }));
  if (home) serve(HOME_ROUTES, () => home);
  app.get('/api/setup', async () => {
    const hasModel = await show.readOptions().then(usesModel, () => false);
    return json({ hasHome: Boolean(home), hasModel } satisfies Setup);
  });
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
