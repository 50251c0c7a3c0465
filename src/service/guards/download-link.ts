import { InputError, ReelwrightError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { saveFile } from '../../media/download/download-file.ts';
import { requestLink, statusError } from '../../media/download/request-link.ts';
import { guardedFetch } from './guarded-fetch.ts';

type Options = JobOptions & { dir: string; allowHosts: string[]; maxBytes: number };

/** Saves a client's link. An `InputError` is final; any other failure may pass. */
export async function downloadLink(link: string, { allowHosts, ...rest }: Options): Promise<string> {
  const url = new URL(link);
  const options = { ...rest, fetch: guardedFetch(allowHosts) };
  try {
    const response = await requestLink(url, options);
    if (response.ok) return await saveFile(url, response, options);
    await response.body?.cancel();
    throw statusError(url, response.status);
  } catch (error) {
    if (!(error instanceof InputError && error.retryable)) throw error;
    throw new ReelwrightError(error.message, { code: 'download_failed', retryable: true, cause: error });
  }
}
