import { setTimeout as sleep } from 'node:timers/promises';
import { ReelwrightError } from '../../errors.ts';
import { causeOf, requestLink, showLink, type LinkOptions } from './request-link.ts';

const RETRIES = 3;
const RETRY_WAIT_MS = 500;
/** A connection that brought this much earns the retries back, so that a long download survives many breaks. */
const HEADWAY_BYTES = 2 ** 20;

/** The body of `first`, which is the answer to `url`. When the connection breaks, it carries on from where it was. */
export async function* readResuming(
  url: URL,
  first: Response,
  options: LinkOptions,
): AsyncGenerator<Uint8Array> {
  const { signal } = options;
  const isCompressed = (first.headers.get('content-encoding') ?? 'identity') !== 'identity';
  const total = isCompressed ? 0 : Number(first.headers.get('content-length'));
  let size = 0;
  let failures = 0;
  for (let isFirst = true; ; isFirst = false) {
    const before = size;
    try {
      const response = isFirst ? first : await requestLink(url, options, isCompressed ? 0 : size);
      let position = isFirst ? 0 : await startOf(response, first, size);
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        const fresh = chunk.subarray(size - position);
        position += chunk.length;
        size += fresh.length;
        if (fresh.length > 0) yield fresh;
      }
      if (position < Math.max(size, total)) throw new Error('the server sent only a part');
      return;
    } catch (error) {
      signal?.throwIfAborted();
      // A guard's refusal is final.
      if (error instanceof ReelwrightError && !error.retryable) throw error;
      if (size - before >= HEADWAY_BYTES) failures = 0;
      if (failures === RETRIES) {
        throw new ReelwrightError(
          `${showLink(url)}: the download broke off after ${size} bytes (${causeOf(error)}).\nTry again.`,
          { code: 'download_failed', retryable: true, cause: error },
        );
      }
      await sleep(RETRY_WAIT_MS * failures++, undefined, { signal });
    }
  }
}

/** Where in the file a later answer begins: at 0, if the server knows no ranges. Throws if it cannot be joined on. */
async function startOf(response: Response, first: Response, size: number): Promise<number> {
  const { ok, status, headers } = response;
  const [, from = size, length] = /^bytes (\d+)-\d+\/(\d+)?/.exec(headers.get('content-range') ?? '') ?? [];
  const start = status === 206 ? Number(from) : 0;
  const hasChanged = Object.entries({
    etag: headers.get('etag'),
    'last-modified': headers.get('last-modified'),
    'content-length': status === 206 ? length : headers.get('content-length'),
  }).some(([name, now]) => now && now !== (first.headers.get(name) ?? now));
  if (ok && !hasChanged && start <= size) return start;
  await response.body?.cancel();
  if (!ok) throw new Error(`the server answered ${status}`);
  throw new Error(hasChanged ? 'the file has changed on the server' : 'the server sent the wrong part');
}
