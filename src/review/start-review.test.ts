import { chmod, lstat, mkdir, readdir, readFile, stat, symlink, writeFile } from 'node:fs/promises';
import { get } from 'node:http';
import path from 'node:path';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { scratch } from '../testing/scratch.ts';
import type { Draft, Opened } from './protocol.ts';
import { startReview, type Review } from './start-review.ts';

const at = scratch();
const clip = { title: 'One', id: 'one', source: 'talk 100%.mp4', segments: [{ startMs: 0, endMs: 1000 }] };
const planWith = (title: string) => ({ version: 1 as const, clips: [{ ...clip, title }] });
const started: Review[] = [];

beforeAll(async () => {
  await mkdir(at('page'));
  await writeFile(at('page', 'index.html'), '<p>The page</p>');
});
afterEach(() => Promise.all(started.splice(0).map((review) => review.close())));

let count = 0;
async function serve(prepare = (file: string) => writeFile(file, JSON.stringify(planWith('One')))) {
  const folder = at(`plan${count++}`);
  const file = path.join(folder, 'plan.json');
  await mkdir(folder);
  await Promise.all([
    prepare(file),
    writeFile(path.join(folder, clip.source), '0123456789'),
    writeFile(path.join(folder, 'notes.txt'), 'private'),
  ]);
  const review = await startReview(file, { pageFolder: at('page') });
  started.push(review);
  const { url } = review;
  const { revision }: Opened = await (await fetch(`${url}api/plan`)).json();
  const put = (draft: Partial<Draft>, more = {}) =>
    fetch(`${url}api/plan`, {
      method: 'PUT',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ base: revision, draft: { dropped: [], ...draft }, ...more }),
    });
  const titleIn = async (name: string) =>
    JSON.parse(await readFile(path.join(folder, name), 'utf8')).clips[0].title;
  // fetch would replace the Host header, and tidy the path.
  const statusOf = (route: string, headers = {}) =>
    new Promise((resolve) =>
      get(url, { path: route, headers }, (response) => resolve(response.resume().statusCode)),
    );
  return { url, folder, file, put, titleIn, statusOf };
}

describe('who is answered', () => {
  test('only this page, at a loopback name', async () => {
    const { url, statusOf } = await serve();
    expect(new URL(url).hostname).toBe('127.0.0.1');
    expect(await statusOf('/api/plan', { Origin: url.slice(0, -1) })).toBe(200);
    expect(await statusOf('/api/plan', { Host: 'localhost:9000' })).toBe(200);
    for (const headers of [
      { Host: 'localhost.example.test' },
      { Origin: 'http://example.test' },
      { Origin: 'http://127.0.0.1:1' },
      { Origin: 'null' },
      { 'Sec-Fetch-Site': 'same-site' },
    ]) {
      expect(await statusOf('/api/plan', headers)).toBe(403);
    }
  });

  test('a link from elsewhere opens the page, and nothing else', async () => {
    const { statusOf } = await serve();
    const link = { 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Dest': 'document' };
    expect([await statusOf('/', link), await statusOf('/api/plan', link)]).toEqual([200, 403]);
  });
});

describe('files', () => {
  test('those that the plan names are served in ranges', async () => {
    const { url } = await serve();
    const part = (Range: string) =>
      fetch(`${url}file?path=${encodeURIComponent(clip.source)}`, { headers: { Range } });
    const middle = await part('bytes=2-4');
    expect([middle.status, middle.headers.get('Content-Range'), await middle.text()]).toEqual([
      206,
      'bytes 2-4/10',
      '234',
    ]);
    expect(await (await part('bytes=7-')).text()).toBe('789');
    expect((await part('bytes=50-')).status).toBe(416);
  });

  test('every answer has its guard headers, and HEAD gives a length', async () => {
    const { url } = await serve();
    const file = `file?path=${encodeURIComponent(clip.source)}`;
    const policies = [];
    for (const route of ['', file, 'api/plan', 'file?path=notes.txt']) {
      const { headers } = await fetch(url + route);
      expect(headers.get('X-Content-Type-Options')).toBe('nosniff');
      expect(headers.get('Cross-Origin-Resource-Policy')).toBe('same-origin');
      policies.push(headers.get('Content-Security-Policy')?.split(/[ ;]/)[0] ?? headers.get('Cache-Control'));
    }
    expect(policies).toEqual(['default-src', 'sandbox', 'no-store', 'no-store']);
    expect((await fetch(url + file, { method: 'HEAD' })).headers.get('Content-Length')).toBe('10');
  });

  test('no other is, and a save cannot name one', async () => {
    const { folder, put, statusOf } = await serve();
    for (const route of [
      '/file?path=notes.txt',
      '/api/words?path=notes.txt',
      '/api/still?path=notes.txt&atMs=0&height=99',
    ]) {
      expect(await statusOf(route)).toBe(403);
    }
    for (const route of [
      `/..%2f${path.basename(folder)}%2fnotes.txt`,
      '/notes.txt',
      '/fonts/@remotion/player/package.json',
    ]) {
      expect(await statusOf(route)).toBeGreaterThanOrEqual(403);
    }
    expect((await put({ plan: { version: 1, clips: [{ ...clip, source: 'notes.txt' }] } })).status).toBe(403);
    expect(await statusOf('/fonts/@fontsource/anton/index.css')).toBe(200);
  });

  test('an upload that is not sound is refused, and leaves nothing', async () => {
    const { url, folder } = await serve();
    const response = await fetch(`${url}api/sounds?name=song.mp3`, { method: 'POST', body: 'not a song' });
    expect((await response.json()).message).toMatch(/^song\.mp3 is not a sound file/);
    expect(await readdir(path.join(folder, 'sounds'))).toEqual([]);
  });
});

describe('saving', () => {
  test('keeps the order of fields, and gives the revision that the file then has', async () => {
    const { url, file, put } = await serve();
    const { revision } = await (await put({ plan: planWith('Café 世界') })).json();
    expect(Object.keys(JSON.parse(await readFile(file, 'utf8')).clips[0])).toEqual(Object.keys(clip));
    expect(await (await fetch(`${url}api/status`)).json()).toEqual({ revision, render: null });
  });

  test('refuses a plan that could not be read again', async () => {
    const { put, titleIn } = await serve();
    const response = await put({ plan: { version: 1, clips: [{ ...clip, title: 'Two', segments: [] }] } });
    expect((await response.json()).message).toMatch(/clips\[0\]\.segments must not be empty/);
    expect(await titleIn('plan.json')).toBe('One');
  });

  test('keeps both versions when the file has changed', async () => {
    const { folder, file, put, titleIn } = await serve();
    await writeFile(path.join(folder, 'plan.mine.json'), JSON.stringify(planWith('From last week')));
    await writeFile(file, JSON.stringify(planWith('Theirs')));
    expect(await (await put({ plan: planWith('Mine') })).json()).toEqual({
      saved: false,
      keptAs: 'plan.mine.2.json',
    });
    const titles = (...names: string[]) => Promise.all(names.map(titleIn));
    expect(await titles('plan.json', 'plan.mine.json', 'plan.mine.2.json')).toEqual([
      'Theirs',
      'From last week',
      'Mine',
    ]);

    await put({ plan: planWith('Mine') }, { overwrite: true });
    expect(await titles('plan.json', 'plan.theirs.json')).toEqual(['Mine', 'Theirs']);
  });

  test('dropped clips are there when the plan is opened again', async () => {
    const { url, put } = await serve();
    await put({ plan: { version: 1, clips: [] }, dropped: [clip] });
    expect((await (await fetch(`${url}api/plan`)).json()).draft).toEqual({
      plan: { version: 1, clips: [] },
      dropped: [clip],
    });
  });

  test.skipIf(process.platform === 'win32')('goes through a link, and keeps permissions', async () => {
    const real = at('real.json');
    await writeFile(real, `\ufeff${JSON.stringify(planWith('One'))}`, 'utf16le').then(() =>
      chmod(real, 0o600),
    );
    const { file, put, titleIn } = await serve((link) => symlink(real, link));
    await put({ plan: planWith('Two') });
    expect([await titleIn('plan.json'), (await lstat(file)).isSymbolicLink()]).toEqual(['Two', true]);
    expect((await stat(real)).mode & 0o777).toBe(0o600);
  });
});

test('a bad plan and a busy port are refused at the start', async () => {
  await expect(
    serve((file) => writeFile(file, JSON.stringify({ version: 1, clips: [clip, clip] }))),
  ).rejects.toThrow(/clips\[1\]\.id/);
  const { url, file } = await serve();
  const port = Number(new URL(url).port);
  await expect(startReview(file, { port, pageFolder: at('page') })).rejects.toThrow(`Port ${port} is in use`);
});

test('a folder offers its own plans and recordings, and nothing else', async () => {
  const { folder, url: single } = await serve();
  await writeFile(at('plan.json'), JSON.stringify(planWith('Outside')));
  const review = await startReview(folder, { pageFolder: at('page') });
  started.push(review);
  const api = `${review.url}api`;
  const statusOf = async (route: string, init?: RequestInit) => (await fetch(`${api}/${route}`, init)).status;
  const plan = (body: object) =>
    statusOf('planning', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });

  await fetch(`${api}/uploads?name=plan.json`, {
    method: 'POST',
    body: JSON.stringify(planWith('Uploaded')),
  });
  expect(await (await fetch(`${api}/home`)).json()).toMatchObject({
    plans: [{ name: 'plan.json', titles: ['One'] }],
    recordings: [clip.source],
  });
  const opened = ['plan.json', '../plan.json', 'recordings/plan.json'].map((name) =>
    statusOf(`plan?plan=${name}`),
  );
  expect(await Promise.all(opened)).toEqual([200, 404, 404]);
  expect(await plan({ media: '../talk.mp4' })).toBe(403);
  expect(await plan({ media: clip.source, transcript: 'notes.txt' })).toBe(403);
  expect(await plan({ media: clip.source, template: './own.tsx' })).toBe(422);
  expect(await statusOf('home', { headers: { Origin: 'http://example.test' } })).toBe(403);
  expect((await fetch(`${single}api/home`)).status).toBe(404);
});
