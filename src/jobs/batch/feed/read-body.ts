import { InputError } from '../../../errors.ts';
import { causeOf, showLink } from '../../../media/download/request-link.ts';

type Limits = { kind: string; maxBytes: number; signal?: AbortSignal };

/** Enough for a declaration, a style sheet and a comment before the first element. */
const HEAD_BYTES = 8192;

/** The body of a response, up to a limit. It stops early, and gives nothing, if `wanted` refuses its first bytes. */
export async function readBody(
  url: URL,
  response: Response,
  { kind, maxBytes, signal }: Limits,
  wanted: (head: Buffer) => boolean = () => true,
): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      chunks.push(chunk);
      const endsHead = size < HEAD_BYTES && size + chunk.length >= HEAD_BYTES;
      if (endsHead && !wanted(Buffer.concat(chunks))) return undefined;
      if ((size += chunk.length) > maxBytes) break;
    }
  } catch (error) {
    signal?.throwIfAborted();
    throw new InputError(`${showLink(url)} broke off: ${causeOf(error)}.\nCheck the connection.`, {
      code: 'download_failed',
      retryable: true,
      cause: error,
    });
  }
  if (size > maxBytes)
    throw new InputError(
      `${showLink(url)} is over the limit of ${maxBytes / 2 ** 20} MB for a ${kind}.\nCheck that it is the right link.`,
      { code: 'too_large' },
    );
  const body = Buffer.concat(chunks);
  return size >= HEAD_BYTES || wanted(body) ? body : undefined;
}
