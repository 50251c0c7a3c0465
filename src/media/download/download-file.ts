import { createWriteStream, existsSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../errors.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { DownloadOptions } from './download-options.ts';
import { readResuming } from './read-resuming.ts';
import { decodePercents, requestLink, showLink } from './request-link.ts';

export type Download = DownloadOptions & { maxBytes: number };

const MAX_CAPTION_BYTES = 32 * 2 ** 20;

/** Saves a response, unless the same version of the file is already there. */
export async function saveFile(url: URL, response: Response, options: Download): Promise<string> {
  const version = ['etag', 'last-modified', 'content-length'].map((name) => response.headers.get(name));
  const file = path.join(options.dir, fingerprint(url.href, version).slice(0, 12), fileName(url, response));
  if (existsSync(file) && version.some(Boolean)) await response.body?.cancel();
  else await saveBody(url, response, file, options);
  await saveCaptions(url, file, options);
  return file;
}

async function saveBody(url: URL, response: Response, file: string, options: Download): Promise<void> {
  const { maxBytes, signal, onProgress } = options;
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
    for await (const chunk of readResuming(url, response, options)) {
      if ((size += chunk.length) > maxBytes) throw tooLarge;
      if (size < total) onProgress?.({ stage: 'download', task, progress: size / total });
      yield chunk;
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
      const response = await requestLink(beside, options);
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
  const { name, ext } = path.posix.parse(decodePercents(offered ?? url.pathname));
  const stem =
    [...name.replace(/[^\p{L}\p{N}\p{M}_ -]+/gu, '-').replace(/^[- ]+|[- ]+$/g, '')].slice(0, 60).join('') ||
    'recording';
  const type = /^(?:video|audio)\/(?:x-)?([a-z\d]{2,4})\b/.exec(
    response.headers.get('content-type') ?? '',
  )?.[1];
  return stem + (/^\.[a-z\d]{2,4}$/i.test(ext) ? ext : `.${type ?? 'media'}`);
}
