import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JobView } from '../../service/jobs/describe-job.ts';

export type ApiClient = ReturnType<typeof apiClient>;

const GIVE_UP_MS = 200_000;

/** Asks again and again until the answer is truthy, and returns it. */
export async function until<T>(
  look: () => T | Promise<T>,
  everyMs = 100,
): Promise<NonNullable<Exclude<T, false>>> {
  for (const startedMs = Date.now(); Date.now() - startedMs < GIVE_UP_MS; await sleep(everyMs)) {
    const found = await look();
    if (found) return found as NonNullable<Exclude<T, false>>;
  }
  throw new Error(`This never came true: ${look}`);
}

export function apiClient(url: string, headers: Record<string, string> = {}) {
  async function call(method: string, route: string, body?: unknown, own: Record<string, string> = {}) {
    const isRaw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(url + route, {
      method,
      headers: { ...headers, ...own },
      body: isRaw ? (body as BodyInit) : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  async function idFrom(route: string, body: unknown): Promise<string> {
    const answer = await call('POST', route, body);
    if (!answer.body.id) throw new Error(`${route}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body.id;
  }

  const job = async (id: string): Promise<JobView> => (await call('GET', `/v1/jobs/${id}`)).body;
  const when = (id: string, isReached: (job: JobView) => unknown) =>
    until(() => job(id).then((found) => (found.id && isReached(found) ? found : undefined)));
  return {
    ...{ url, call, job, when },
    upload: async (file: string) =>
      idFrom(`/v1/uploads?name=${encodeURIComponent(path.basename(file))}`, await readFile(file)),
    submit: (request: unknown) => idFrom('/v1/jobs', request),
    ended: (id: string) => when(id, ({ finishedAt }) => finishedAt),
    download: async (link: string) => Buffer.from(await (await fetch(link, { headers })).arrayBuffer()),
  };
}
