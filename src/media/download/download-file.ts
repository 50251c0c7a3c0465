import { createWriteStream, existsSync } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { InputError, messageOf } from '../../errors.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { DownloadOptions } from './download-media.ts';

export type Download = DownloadOptions & { maxBytes: number };

const MAX_REDIRECTS = 10;
const MAX_CAPTION_BYTES = 32 * 2 ** 20;

/** A link with no password and no query, which may hold a token. */
export const showLink = (url: URL): string => url.origin + url.pathname;

const causeOf = (error: unknown): string =>
  messageOf((error instanceof Error && error.cause) || error) || messageOf(error);

/** Follows redirects itself, so that the caller's `fetch` sees every address. */
export async function request(first: URL, { fetch: send = fetch, signal }: Download): Promise<Response> {
  const login =
    first.username && Buffer.from(`${decode(first.username)}:${decode(first.password)}`).toString('base64');
  let url = new URL(first);
  for (let hop = 0; hop <= MAX_REDIRECTS && /^https?:$/.test(url.protocol); hop++) {
    Object.assign(url, { username: '', password: '' });
    const headers: Record<string, string> =
      login && url.origin === first.origin ? { authorization: `Basic ${login}` } : {};
    const response = await send(url, { redirect: 'manual', headers, signal }).catch((error: unknown) => {
      signal?.throwIfAborted();
      if (error instanceof InputError) throw error;
      throw new InputError(
        `${showLink(first)} cannot be reached: ${causeOf(error)}.\nCheck the link and the connection.`,
        { cause: error },
      );
    });
    const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
    if (!location || !URL.canParse(location, url)) return response;
    await response.body?.cancel();
    url = new URL(location, url);
  }
  throw new InputError(
    `${showLink(first)} redirects in a circle, or away from http.\nGive a link to the file itself.`,
  );
}

/** Saves a response, unless the same version of the file is already there. */
export async function saveFile(url: URL, response: Response, options: Download): Promise<string> {
  const version = ['etag', 'last-modified', 'content-length'].map((name) => response.headers.get(name));
  const file = path.join(options.dir, fingerprint(url.href, version).slice(0, 12), fileName(url, response));
  if (existsSync(file) && version.some(Boolean)) await response.body?.cancel();
  else await saveBody(url, response, file, options);
  await saveCaptions(url, file, options);
  return file;
}

async function saveBody(
  url: URL,
  response: Response,
  file: string,
  { maxBytes, signal, onProgress }: Download,
): Promise<void> {
  const task = `Downloading ${path.basename(file)}`;
  const total = Number(response.headers.get('content-length'));
  const tooLarge = new InputError(
    `${showLink(url)} is over the limit of ${Math.round(maxBytes / 2 ** 20)} MB.\nDownload it yourself, and give the file.`,
    { code: 'too_large' },
  );
  if (total > maxBytes) {
    await response.body?.cancel();
    throw tooLarge;
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let size = 0;
    try {
      for await (const chunk of response.body ? Readable.fromWeb(response.body as ReadableStream) : []) {
        if ((size += chunk.length) > maxBytes) throw tooLarge;
        if (size < total) onProgress?.({ stage: 'download', task, progress: size / total });
        yield chunk;
      }
    } catch (error) {
      signal?.throwIfAborted();
      throw error === tooLarge
        ? error
        : new Error(
            `${showLink(url)}: the download broke off after ${size} bytes (${causeOf(error)}).\nTry again.`,
          );
    }
    if (size === 0) throw new InputError(`${showLink(url)} is empty.\nCheck the link.`);
  }
  await writeWhole(file, (temporary) => pipeline(chunks, createWriteStream(temporary), { signal }));
  onProgress?.({ stage: 'download', task, progress: 1 });
}

/** A plain server may hold talk.vtt or talk.srt beside talk.mp4. Most do not, and that is no error. */
async function saveCaptions(url: URL, media: string, options: Download): Promise<void> {
  if (!/\.\w{2,4}$/.test(url.pathname)) return;
  for (const extension of ['.vtt', '.srt']) {
    const file = path.join(path.dirname(media), path.parse(media).name + extension);
    if (existsSync(file)) return;
    // The query may be a signature for the recording alone.
    const beside = Object.assign(new URL(url), {
      pathname: url.pathname.replace(/\.\w+$/, extension),
      search: '',
    });
    try {
      const response = await request(beside, options);
      const isText =
        response.ok && !/html|xml|json|video|audio/.test(response.headers.get('content-type') ?? '');
      if (isText)
        return await saveBody(beside, response, file, {
          ...options,
          maxBytes: MAX_CAPTION_BYTES,
          onProgress: undefined,
        });
      await response.body?.cancel();
    } catch {
      options.signal?.throwIfAborted();
    }
  }
}

/** The server chooses the name, so only letters, digits and a few marks of it are kept. */
function fileName(url: URL, response: Response): string {
  const offered = /filename\*?=(?:UTF-8'')?"?([^";]+)/i.exec(
    response.headers.get('content-disposition') ?? '',
  )?.[1];
  const { name, ext } = path.posix.parse(decode(offered ?? url.pathname));
  const stem =
    [...name.replace(/[^\p{L}\p{N}\p{M}_ -]+/gu, '-').replace(/^[- ]+|[- ]+$/g, '')].slice(0, 60).join('') ||
    'recording';
  const type = /^(?:video|audio)\/(?:x-)?([a-z\d]{2,4})\b/.exec(
    response.headers.get('content-type') ?? '',
  )?.[1];
  return stem + (/^\.[a-z\d]{2,4}$/i.test(ext) ? ext : `.${type ?? 'media'}`);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
