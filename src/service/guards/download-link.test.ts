import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { InputError } from '../../errors.ts';
import { scratch } from '../../testing/scratch.ts';
import { loopbackServer } from '../../testing/service/loopback-server.ts';
import { downloadLink } from './download-link.ts';

const at = scratch();
const download = (link: string, allowHosts: string[] = [], maxBytes = 100) =>
  downloadLink(link, { dir: at('downloads'), allowHosts, maxBytes });

test('reaches a loopback server only when it is allowed', async () => {
  const { url, host, port, requests } = await loopbackServer((response) => response.end('data'));
  for (const name of ['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])
    await expect(download(`http://${name}:${port}/a`)).rejects.toThrow(/private address.*--allow-host/s);
  expect(requests).toEqual([]);
  expect(await readFile(await download(`${url}/a`, [host]), 'utf8')).toBe('data');
});

test('does not follow a redirect from an allowed host to another, or to a file', async () => {
  const hidden = await loopbackServer((response) => response.end('secret'));
  const { url, host } = await loopbackServer((response, request) =>
    response
      .writeHead(302, { location: request.url === '/web' ? hidden.url : `file://${at('a.mp4')}` })
      .end(),
  );
  await expect(download(`${url}/web`, [host])).rejects.toThrow(`${hidden.host} is a private address`);
  await expect(download(`${url}/file`, [host])).rejects.toThrow('away from http');
  expect(hidden.requests).toEqual([]);
});

test('calls a missing or oversized file bad input, and a failing server not', async () => {
  const { url, host } = await loopbackServer((response, request) =>
    request.url === '/reset'
      ? request.socket.destroy()
      : response.writeHead(Number(request.url!.slice(1))).end('12345'),
  );
  const isBadInput = (route: string) =>
    download(url + route, [host], 4).catch((error) => error instanceof InputError);
  expect(await Promise.all(['/404', '/200', '/503', '/reset'].map(isBadInput))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
