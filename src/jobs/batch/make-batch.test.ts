import {
  appendFileSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import sharp from 'sharp';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { readPlan } from '../../plan-file/read-plan.ts';
import { makeNumberedRecording } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { answer, serveRoutes } from '../../testing/serve-routes.ts';
import { toneWav } from '../../testing/tone-wav.ts';
import type { BatchResult } from './batch-result.ts';
import { makeBatch, planBatch } from './make-batch.ts';

const at = scratch();
const QUICK = {
  crop: 'center',
  range: [{ startMs: 0, endMs: 300 }],
  captions: false,
} as const satisfies object;
const quick = () => ({ ...QUICK, range: [...QUICK.range] });
const statuses = ({ recordings }: BatchResult) => recordings!.map(({ name, status }) => `${name} ${status}`);
const rowsOf = (file: string) =>
  parse<Record<string, string>>(readFileSync(file), { bom: true, columns: true });

function folderWith(name: string, ...files: string[]) {
  mkdirSync(at(name), { recursive: true });
  for (const file of files) copyFileSync(at('talk.mp4'), at(name, file));
  return at(name);
}

beforeAll(() => makeNumberedRecording(at('talk.mp4'), { seconds: 1 }));

it('renders a folder past a bad file, and does again only what is missing or edited', async () => {
  const media = folderWith('a', 'ep2.mp4', 'ep10.mp4', '._ep2.mp4');
  writeFileSync(at('a/ep3.mp4'), 'not a video');
  const run = (out = 'a-out') =>
    makeBatch({
      media,
      out: at(out),
      ...quick(),
      aspect: ['180x320'],
      progressBar: false,
      cover: false,
      contactSheet: false,
    });

  const first = await run();
  expect(statuses(first)).toEqual(['ep2 done', 'ep3 failed', 'ep10 done']);
  expect(first.failures).toMatchObject([{ recording: 'ep3', code: 'bad_input' }]);
  const videos = ['ep2', 'ep10'].map((name) => at('a-out', name, '01-clip.180x320.mp4'));
  expect(first.clips.map(({ files }) => files[0].path)).toEqual(videos);
  expect(rowsOf(first.index!.csv).map(({ file }) => file)).toEqual(videos);

  rmSync(at('a/ep3.mp4'));
  const second = await run();
  expect(statuses(second)).toEqual(['ep2 skipped', 'ep10 skipped']);
  expect(second.clips.map(({ files }) => files[0].cached)).toEqual([true, true]);

  rmSync(videos[0]);
  const plan = at('a-out/ep10/plan.json');
  writeFileSync(plan, readFileSync(plan, 'utf8').replace('"Clip 1"', '"Edited"'));
  expect(statuses(await run())).toEqual(['ep2 done', 'ep10 done']);
  renameSync(at('a-out'), at('a-moved'));
  const moved = await run('a-moved');
  expect(statuses(moved)).toEqual(['ep2 skipped', 'ep10 skipped']);
  expect(JSON.parse(readFileSync(moved.index!.json, 'utf8')).clips).toMatchObject([
    { recording: 'ep2', files: [{ path: at('a-moved/ep2/01-clip.180x320.mp4') }] },
    { recording: 'ep10', title: 'Edited', text: 'Edited', doubts: [] },
  ]);
});

it('keeps apart recordings of one name, and plans again what has changed', async () => {
  const media = [folderWith('b1', 'ep.mp4', 'intro.mp4'), path.join(folderWith('b2', 'EP.mp4'), 'EP.mp4')];
  const run = async (options = {}) =>
    statuses(await planBatch({ media, out: at('b'), ...quick(), intro: at('b1/intro.mp4'), ...options }));
  expect(await run()).toEqual(['ep done', 'EP-2 done']);
  media.reverse();
  expect(await run()).toEqual(['EP-2 skipped', 'ep skipped']);
  writeFileSync(at('b1/ep.srt'), '');
  expect(await run()).toEqual(['EP-2 skipped', 'ep done']);
  expect(await run({ hook: 'New' })).toEqual(['EP-2 done', 'ep done']);
  await expect(run({ transcript: 'a.srt' })).rejects.toMatchObject({ field: 'options.transcript' });
  await expect(run({ template: 'karoke' })).rejects.toThrow(/karaoke/);
});

it('makes a clip of each row, and keeps its text from running in a spreadsheet', async () => {
  const media = folderWith('c', 'one.mp4', 'two.mp4', 'three.mp4');
  const rows = ['one,0,0.4,=1+1,"@Say ""hi"", then",karaoke', 'two.mp4,0.2,0.6,,,', 'one,0.5,0.9,Next,,'];
  writeFileSync(at('c.csv'), ['recording,start,end,title,hook,template', ...rows].join('\n'));
  const result = await planBatch({
    media,
    out: at('c-out'),
    ranges: at('c.csv'),
    crop: 'center',
    captions: false,
  });
  expect(statuses(result)).toEqual(['one done', 'two done']);
  expect((await readPlan(at('c-out/one/plan.json'))).clips).toMatchObject([
    { id: '01-1-1', title: '=1+1', hook: { text: '@Say "hi", then' }, template: 'karaoke' },
    { id: '02-next', segments: [{ startMs: 500, endMs: 900 }], template: 'pop' },
  ]);
  expect(rowsOf(result.index!.csv)[0]).toMatchObject({
    title: "'=1+1",
    text: "'=1+1",
    hook: '\'@Say "hi", then',
  });
});

it('finds more clips, after the earlier ones and apart from them', async () => {
  const folder = folderWith('d');
  writeFileSync(at('d/demo.wav'), toneWav([], 600_000, { sampleRate: 1000 }));
  copyFileSync('public/demo/demo.json', at('d/demo.json'));
  const options = { out: at('d-out'), count: 1, min: 8, max: 20, speakerCount: 1 };
  const [a] = (await planBatch({ ...options, media: folder })).clips;
  const more = await planBatch({ ...options, media: at('d/demo.wav'), more: true });
  expect(more.recordings).toMatchObject([{ plan: at('d-out/demo/plan.2.json') }]);
  const [b] = more.clips;
  expect(b.id).toMatch(/^02-/);
  expect(a.segments[0].endMs <= b.segments[0].startMs || b.segments[0].endMs <= a.segments[0].startMs).toBe(
    true,
  );
  expect(rowsOf(more.index!.csv).map(({ id }) => id)).toEqual([a.id, b.id]);
  const again = await planBatch({ ...options, media: folder });
  expect([statuses(again), again.clips.map(({ id }) => id)]).toEqual([['demo skipped'], [a.id, b.id]]);
});

it('watches a folder, and takes a file only once it has stopped growing', async () => {
  const [controller, seen] = [new AbortController(), [] as string[]];
  const watching = planBatch({
    ...{
      media: folderWith('e'),
      out: at('e-out'),
      ...quick(),
      watch: true,
      settle: 1.5,
      signal: controller.signal,
    },
    onRecording: ({ name, status }) => seen.push(`${name} ${status}`),
  });
  const whole = readFileSync(at('talk.mp4'));
  const step = Math.ceil(whole.length / 25);
  for (let from = 0; from < whole.length; from += step) {
    appendFileSync(at('e/new.mp4'), whole.subarray(from, from + step));
    await setTimeout(100);
  }
  await vi.waitFor(() => expect(seen).not.toEqual([]), { timeout: 30_000 });
  controller.abort(new Error('Stopped.'));
  await expect(watching).rejects.toThrow('Stopped.');
  expect(seen).toEqual(['new done']);
});

describe('a feed', () => {
  const item = (number: number, more = '') =>
    `<item><title>../Episode ${number}</title><guid>${number}</guid><pubDate>${number} Jan 2024 10:00 GMT</pubDate><enclosure url="/${number}.wav" type="audio/wav"/>${more}</item>`;
  const sound = answer('audio/wav', Buffer.from(toneWav([{ startMs: 0, endMs: 900 }], 1000)));

  it('gives its latest episodes, with their transcripts, art and titles, and downloads each once', async () => {
    const art = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
      .png()
      .toBuffer();
    const words = {
      version: '1.0.0',
      segments: [{ speaker: 'Host', startTime: 0.1, endTime: 0.3, body: 'Welcome.' }],
    };
    const transcripts =
      '<podcast:transcript url="/gone" type="application/json"/><podcast:transcript url="/words" type="application/json"/>';
    const feed = `<?xml version="1.0"?><!-- a --><rss><channel><title>The Show</title><itunes:image href="/art"/>${item(1)}${item(3, `${transcripts}<itunes:image href="/vector"/>`)}${item(2)}</channel></rss>`;
    const { origin, requests } = await serveRoutes({
      '/show': answer('text/plain', feed),
      '/3.wav': sound,
      '/art': answer('image/png', art),
      '/vector': answer('image/png', '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>'),
      '/words': answer('application/json', JSON.stringify(words)),
    });
    const onWarning = vi.fn();
    const run = () =>
      planBatch({
        media: `${origin}/show`,
        out: at('f'),
        latest: 2,
        range: [...QUICK.range],
        align: false,
        onWarning,
      });

    const result = await run();
    expect(statuses(result)).toEqual(['episode-3 done', 'episode-2 failed']);
    expect(onWarning.mock.calls.join('\n')).toMatch(/transcript was not used.*404[^]*art was not used/);
    const [clip] = (await readPlan(at('f/episode-3/plan.json'))).clips;
    expect(clip).toMatchObject({
      captions: [{ text: ' Welcome.' }],
      audiogram: { title: '../Episode 3', show: 'The Show' },
    });
    expect(readFileSync(at('f/episode-3', clip.audiogram!.coverArt!)).equals(art)).toBe(true);
    expect(readdirSync(at('f')).sort()).toEqual(['.reelwright', 'episode-3', 'index.csv', 'index.json']);

    requests.length = 0;
    expect(statuses(await run())).toEqual(['episode-3 skipped', 'episode-2 failed']);
    expect(requests.map(({ url }) => url)).toEqual(['/show', '/2.wav']);
  });

  it('is refused past its limit, without being read to its end', async () => {
    const { origin } = await serveRoutes({
      '/feed.xml': (_, response) => {
        const fill = () => response.write(Buffer.alloc(2 ** 20, ' '));
        response.on('drain', fill).write('<rss><channel>');
        fill();
      },
    });
    await expect(planBatch({ media: `${origin}/feed.xml`, out: at('g') })).rejects.toMatchObject({
      code: 'too_large',
    });
  });
});
