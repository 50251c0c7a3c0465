import { InputError, messageOf } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { request, saveFile, showLink } from '../../media/download/download-file.ts';
import { guardedFetch } from './guarded-fetch.ts';

type Options = JobOptions & { dir: string; allowHosts: string[]; maxBytes: number };

/** Saves a client's link. An `InputError` is final; any other failure may pass. */
export async function downloadLink(link: string, { allowHosts, ...rest }: Options): Promise<string> {
  const url = new URL(link);
  const options = { ...rest, fetch: guardedFetch(allowHosts) };
  const response = await request(url, options).catch((error: unknown) => {
    const brokeOff = error instanceof InputError && error.cause instanceof TypeError;
    throw brokeOff ? new Error(messageOf(error), { cause: error }) : error;
  });
  if (response.ok) return saveFile(url, response, options);
  await response.body?.cancel();
  const problem = `${showLink(url)}: the server answered ${response.status}.\nCheck the link, and that it opens without signing in.`;
  throw response.status >= 500 || response.status === 429 ? new Error(problem) : new InputError(problem);
}
