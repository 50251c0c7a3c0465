import type { IncomingMessage } from 'node:http';
import { refuseField, type Refusal } from '../faults.ts';
import { BYTES_PER_MB } from '../settings.ts';

/** A client that sends nothing for this long in the middle of a body is cut off. */
const SILENCE_MS = 60_000;

/** A request's body. One that declares too large a size is refused unread, and any other as it passes the limit. */
export function limitBody(request: IncomingMessage, megabytes: number, flag: string): AsyncIterable<Buffer> {
  const maxBytes = megabytes * BYTES_PER_MB;
  const tooLarge = (): Refusal =>
    refuseField(
      ['body'],
      `is over the limit of ${megabytes} MB.\nSend less, or have the operator raise ${flag}.`,
      'too_large',
    );
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge();

  return (async function* () {
    const silence = setTimeout(() => request.destroy(), SILENCE_MS);
    let bytes = 0;
    try {
      // The request must outlive the loop, or the client would never hear the refusal.
      for await (const chunk of request.iterator({ destroyOnReturn: false })) {
        if ((bytes += chunk.length) > maxBytes) break;
        silence.refresh();
        yield chunk;
      }
    } catch {
      throw refuseField(['body'], `broke off after ${bytes} bytes.\nSend it again.`);
    } finally {
      clearTimeout(silence);
    }
    if (bytes > maxBytes) throw tooLarge();
  })();
}
