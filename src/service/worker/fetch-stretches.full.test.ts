import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ffmpeg } from '../../media/ffmpeg.ts';
import {
  countFrom,
  makeRecording,
  numberedPicture,
  PLAIN_H264,
  readFrameNumbers,
} from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { renderRequest } from '../../testing/service/small-jobs.ts';
import { startProcess, type ServiceProcess } from '../../testing/service/start-process.ts';
import { writeWhole } from '../../files/write-whole.ts';

const at = scratch();
const objects = new Map<string, Buffer>();
let sourceBytesSent = 0;
let api: ServiceProcess;

/** As much of S3 as small files need, counting what it sends of uploads. */
const bucket = createServer(async (request, response) => {
  const { method, url = '', headers } = request;
  if (method === 'PUT') objects.set(url, await buffer(request));
  const object = method === 'GET' ? objects.get(url) : undefined;
  const [start = 0, end = Infinity] = headers.range?.match(/\d+/g)?.map(Number) ?? [];
  const sent = object?.subarray(start, end + 1);
  if (url.includes('/uploads/')) sourceBytesSent += sent?.length ?? 0;
  response.end(sent);
});
afterAll(async () => {
  await api.stop();
  bucket.close().closeAllConnections();
});

beforeAll(async () => {
  await once(bucket.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(bucket.address() as AddressInfo).port}`;
  const env = { AWS_ENDPOINT_URL_S3: url, AWS_ACCESS_KEY_ID: 'a', AWS_SECRET_ACCESS_KEY: 'b' };
  api = await startProcess(['serve', '--data', at('data'), '--storage', 's3://clips'], {
    ...env,
    AWS_EC2_METADATA_DISABLED: 'true',
  });
  await makeRecording(at('once.mp4'), numberedPicture('30', 10, '96x54'), 'anoisesrc=d=10:r=48000:a=0.2', [
    ...PLAIN_H264,
    '-b:a',
    '192k',
  ]);
  const repeated = ['-stream_loop', '29', '-i', at('once.mp4'), '-c', 'copy'];
  await ffmpeg([...repeated, at('talk.mp4'), '-c', 'copy', at('talk.mkv')]);
});

async function renderFrom(file: string) {
  const source = await api.upload(file);
  sourceBytesSent = 0;
  const job = await api.ended(await api.submit(renderRequest(source, [153, 153.5])));
  await writeWhole(at('clip.mp4'), await api.download(job.clips[0]!.files[0]!.url));
  return { job, share: sourceBytesSent / (await stat(file)).size };
}

test.each(['mp4', 'mkv'])('a worker fetches a small part of an %s for one clip', async (kind) => {
  const { job, share } = await renderFrom(at(`talk.${kind}`));
  expect(job).toMatchObject({ status: 'done', warnings: [] });
  expect(share).toBeLessThan(0.35);
  const frames = await readFrameNumbers(at('clip.mp4'));
  // Each repeat is a little longer than its picture.
  expect(Math.abs(frames[0]! - 90)).toBeLessThan(15);
  expect(frames).toEqual(countFrom(frames[0]!, 15));
});

test('damage is reported once the whole source shows it too', async () => {
  const bytes = await readFile(at('talk.mp4'));
  await writeWhole(at('bad.mp4'), bytes.fill(0, (bytes.length * 0.45) | 0, (bytes.length * 0.52) | 0));
  const request = renderRequest(await api.upload(at('bad.mp4')), [153, 153.5]);
  sourceBytesSent = 0;
  const job = await api.ended(await api.submit(request));
  expect(JSON.stringify([job.warnings, job.error])).toMatch(/bad.mp4 is damaged from 2:33.0 to 2:33.5/);
  expect(sourceBytesSent).toBeGreaterThan(bytes.length);
});
