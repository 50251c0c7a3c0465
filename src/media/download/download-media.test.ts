import { mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { planClips } from '../../planning/plan-clips.ts';
import { makeNumberedRecording } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { answer, serveRoutes } from '../../testing/serve-routes.ts';
import { downloadMedia } from './download-media.ts';
import { captionArguments } from './download-with-yt-dlp.ts';

const folder = scratch();
const newFolder = () => mkdtempSync(folder('case-'));
const filesIn = (dir: string) =>
  readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
const redirect = (location: string) => (_, response) => response.writeHead(302, { location }).end();
const stall = (_, response) => response.writeHead(200, { 'content-length': 1000 }).write('the start');
afterEach(() => vi.unstubAllEnvs());

test('a link is planned like a file, with the captions that lie beside it', async () => {
  const recording = readFileSync(await makeNumberedRecording(folder('talk.mp4'), { rate: '5', seconds: 2 }));
  const { origin } = await serveRoutes({
    '/talk.mp4': answer('video/mp4', recording),
    '/talk.srt': answer('text/plain', '1\n00:00:00,200 --> 00:00:01,800\nHello there\n'),
  });
  const out = newFolder();
  const range = [{ startMs: 0, endMs: 2000 }];
  const { plan } = await planClips({ media: `${origin}/talk.mp4?key=secret`, range, crop: 'center', out });
  const [clip] = plan.clips;
  expect(readFileSync(path.join(out, clip.source))).toEqual(recording);
  expect(clip.captions.map(({ text }) => text)).toEqual([' Hello', ' there']);
  expect(JSON.stringify(plan)).not.toContain('secret');
});

test('the same version is kept, and a new one is fetched', async () => {
  const routes = { '/a.mp4': answer('video/mp4', 'one', { etag: '"1"' }) };
  const [{ origin }, dir] = [await serveRoutes(routes), newFolder()];
  const first = await downloadMedia(`${origin}/a.mp4`, { dir });
  const { ino } = statSync(first);
  expect(statSync(await downloadMedia(`${origin}/a.mp4`, { dir })).ino).toBe(ino);
  routes['/a.mp4'] = answer('video/mp4', 'two', { etag: '"2"' });
  expect(readFileSync(await downloadMedia(`${origin}/a.mp4`, { dir }), 'utf8')).toBe('two');
});

test('a password goes to its own server alone, and the offered name stays in the folder', async () => {
  const headers = { 'content-disposition': 'attachment; filename="../../My: talk.mov"' };
  const store = await serveRoutes({ '/blob': answer('video/quicktime', 'film', headers) });
  const site = await serveRoutes({ '/share': redirect(`${store.origin}/blob`) });
  const dir = newFolder();
  const file = await downloadMedia(`${site.origin.replace('//', '//ana:pw@')}/share`, { dir });
  expect(path.relative(dir, file)).toMatch(/^\w+[\\/]My- talk\.mov$/);
  expect(site.requests[0].headers.authorization).toBe(`Basic ${btoa('ana:pw')}`);
  expect(store.requests[0].headers.authorization).toBeUndefined();
});

test.for([
  ['/missing.mp4', 'InputError', 'answered 404'],
  ['/circle', 'InputError', 'redirects in a circle'],
  ['/empty.mp4', 'InputError', 'is empty'],
  ['/large.mp4', 'InputError', 'over the limit'],
  ['/unsized.mp4', 'InputError', 'over the limit'],
  ['/cut.mp4', 'Error', 'broke off'],
  ['/page', 'SetupError', 'Install yt-dlp'],
])('%s fails by name, and leaves no file', async ([route, name, message]) => {
  for (const setting of ['PATH', 'REELWRIGHT_YT_DLP']) vi.stubEnv(setting, '');
  const { origin } = await serveRoutes({
    '/circle': redirect('/circle'),
    '/empty.mp4': answer('video/mp4', ''),
    '/large.mp4': answer('video/mp4', 'x'.repeat(3000)),
    '/unsized.mp4': (_, response) => response.write('x'.repeat(3000)),
    '/cut.mp4': (request, response) => {
      stall(request, response);
      response.write('more', () => response.socket.end());
    },
    '/page': answer('text/html', '<p>Watch this'),
  });
  const dir = newFolder();
  const error = await downloadMedia(`${origin}${route}?key=secret`, { dir, maxBytes: 2000 }).catch((e) => e);
  expect(error).toMatchObject({
    name,
    message: expect.stringMatching(`^${origin}${route}[: ][^]*${message}`),
  });
  expect(filesIn(dir)).toEqual([]);
});

test('an abort stops a download, and leaves no file', async () => {
  const [{ origin }, dir] = [await serveRoutes({ '/slow.mp4': stall }), newFolder()];
  const controller = new AbortController();
  const onProgress = () => controller.abort();
  await expect(
    downloadMedia(`${origin}/slow.mp4`, { dir, signal: controller.signal, onProgress }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect(filesIn(dir)).toEqual([]);
});

test.for([
  [{ language: 'de', subtitles: { en: [], 'de-DE': [] } }, ['--write-subs', '--sub-langs=de-DE']],
  [
    { subtitles: { en: [] }, automatic_captions: { en: [], ja: [], 'ja-orig': [] } },
    ['--write-auto-subs', '--sub-langs=ja-orig'],
  ],
  [{ subtitles: { live_chat: [] } }, []],
])('yt-dlp is asked for captions in the spoken language: %j', ([info, expected]) => {
  expect(captionArguments(info as object).slice(0, 2)).toEqual(expected);
});
