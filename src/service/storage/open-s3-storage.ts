import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { escapeUTF8 } from 'entities';
import { connectS3, RETRY_WAITS_MS, type S3Call, type S3Request } from './connect-s3.ts';
import { storageUnavailable, type Storage } from './storage.ts';
import { xmlValues } from './xml-values.ts';

/** A part is held in memory while it is sent. S3 takes 10,000 of them, so a file may have 156 GB. */
export const PART_BYTES: number = 16 * 2 ** 20;
const CHECK_TIMEOUT_MS = 3000;
const BROKE_OFF = /^(UND_ERR_(SOCKET|BODY_TIMEOUT|RES_CONTENT_LENGTH_MISMATCH)|ECONNRESET|ETIMEDOUT)$/;
const PASSING_CODES = ['InternalError', 'ServiceUnavailable', 'SlowDown'];

/** Storage in an S3-compatible bucket, given as s3://BUCKET/PREFIX. */
export function openS3Storage(location: string, env?: NodeJS.ProcessEnv): Storage {
  const [bucket, ...prefix] = location.slice('s3://'.length).split('/').filter(Boolean);
  const call = connectS3(bucket!, env);
  const inBucket = (key: string): string => [...prefix, key].join('/');
  const ask = async (...args: Parameters<S3Call>): Promise<string> =>
    (await call(...args)).body.text().catch(storageUnavailable);
  const list = (folder: string, most: number, signal?: AbortSignal): Promise<string> =>
    ask('GET', {
      query: { 'list-type': '2', prefix: inBucket(`${folder}/`), 'max-keys': String(most) },
      signal,
    });

  async function putInParts(file: string, target: S3Request): Promise<void> {
    const [uploadId = ''] = xmlValues(await ask('POST', { ...target, query: { uploads: '' } }), 'UploadId');
    try {
      const parts: string[] = [];
      for await (const body of createReadStream(file, { highWaterMark: PART_BYTES })) {
        const number = parts.length + 1;
        const sent = await call('PUT', { ...target, query: { partNumber: String(number), uploadId }, body });
        await sent.body.dump();
        parts.push(
          `<Part><PartNumber>${number}</PartNumber><ETag>${escapeUTF8(String(sent.headers.etag))}</ETag></Part>`,
        );
      }
      const body = `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`;
      // This call sends its 200 before it has joined the parts, and reports a failure in the body.
      for (let tries = 0; ; tries++) {
        const [failure] = xmlValues(await ask('POST', { ...target, query: { uploadId }, body }), 'Code');
        if (!failure) return;
        if (!RETRY_WAITS_MS[tries] || !PASSING_CODES.includes(failure))
          storageUnavailable(new Error(`The parts of ${target.key} were not joined: ${failure}`));
        await sleep(RETRY_WAITS_MS[tries]);
      }
    } catch (error) {
      await Promise.allSettled([ask('DELETE', { key: target.key, query: { uploadId } })]);
      throw error;
    }
  }

  return {
    location,
    async put(key, file, signal) {
      const { size } = await stat(file);
      const target = { key: inBucket(key), signal };
      await (size > PART_BYTES
        ? putInParts(file, target)
        : ask('PUT', { ...target, body: await readFile(file) }));
    },
    async read(key, { range, signal } = {}) {
      const get = async (done: number): Promise<Readable> => {
        const wanted = `bytes=${(range?.start ?? 0) + done}-${range?.end ?? ''}`;
        const headers = range || done > 0 ? { range: wanted } : undefined;
        return (await call('GET', { key: inBucket(key), headers, signal })).body;
      };
      const first = (await get(0)).on('error', () => {});
      // A generator that never started has nothing to close its stream.
      return Readable.from(resuming(first, get), { objectMode: false }).on('close', () => first.destroy());
    },
    async remove(folder) {
      let page: string;
      do {
        page = await list(folder, 1000);
        for (const key of xmlValues(page, 'Key')) await ask('DELETE', { key });
      } while (xmlValues(page, 'IsTruncated')[0] === 'true');
    },
    check: async () =>
      void (await list('health', 1, AbortSignal.timeout(CHECK_TIMEOUT_MS)).catch(storageUnavailable)),
  };
}

/** A body that carries on from where it broke off, unless it keeps breaking with nothing gained. */
async function* resuming(
  first: Readable,
  getAfter: (bytes: number) => Promise<Readable>,
): AsyncGenerator<Buffer> {
  let [done, breaks] = [0, 0];
  for (let body = first; ; body = await getAfter(done)) {
    try {
      for await (const chunk of body as AsyncIterable<Buffer>) {
        [done, breaks] = [done + chunk.length, 0];
        yield chunk;
      }
      return;
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!BROKE_OFF.test(code) || ++breaks > RETRY_WAITS_MS.length) throw error;
    }
  }
}
