import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { DomUtils, parseDocument } from 'htmlparser2';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { writeWhole } from '../../files/write-whole.ts';
import { renderPlan } from '../../render/render-plan.ts';
import { makeNumberedRecording } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { spokenWords } from '../../testing/spoken-words.ts';
import { exportSite } from './export-site.tsx';
import { linkToMoment } from './link-to-moment.ts';

const at = scratch();
const title = '"><script>alert(1)</script> & more';
const id = '01 #café?';
const clip = { source: 'gone.mp4', segments: [{ startMs: 83_900, endMs: 84_900 }] };

beforeAll(async () => {
  const clips = [
    { ...clip, id, title, captions: spokenWords('<i>Hello there', 84_000) },
    { ...clip, id: 'unrendered' },
  ];
  await writeFile(at('plan.json'), JSON.stringify({ version: 1, clips }));
  await makeNumberedRecording(at(`${id}.16x9.mp4`), { seconds: 1 });
});

test('a rendered clip gets a page with its player, captions, cover, tags and moment', async () => {
  const warnings: string[] = [];
  const pages = await exportSite([at('plan.json')], {
    episodeUrl: 'https://www.youtube.com/watch?v=abc',
    siteUrl: 'https://example.test/clips',
    onWarning: (message) => warnings.push(message),
  });
  expect(pages).toEqual([at('site', 'index.html'), at('site', id, 'index.html')]);
  expect(warnings).toEqual([expect.stringContaining('unrendered')]);

  const page = parseDocument(await readFile(pages[1]!, 'utf8'));
  const all = (tag: string) => DomUtils.getElementsByTagName(tag, page);
  const tags = Object.fromEntries(
    all('meta').map(({ attribs }) => [attribs.property ?? attribs.name, attribs.content]),
  );
  expect(tags).toMatchObject({
    'og:title': title,
    'og:description': '<i>Hello there',
    'og:image': 'https://example.test/clips/01%20%23caf%C3%A9%3F/cover.jpg',
    'twitter:card': 'summary_large_image',
  });
  expect([DomUtils.textContent(all('h1')), all('script'), all('i')]).toEqual([title, [], []]);
  expect(all('a')[0]!.attribs.href).toBe('https://www.youtube.com/watch?v=abc&t=83s');

  const { src, poster } = all('video')[0]!.attribs;
  expect(await readFile(at('site', id, src!))).toEqual(await readFile(at(`${id}.16x9.mp4`)));
  expect(await sharp(at('site', id, poster!)).metadata()).toMatchObject({ width: 320, height: 180 });
  expect(await readFile(at('site', id, all('track')[0]!.attribs.src!), 'utf8')).toMatch(
    /00:00\.100 -->.*Hello/s,
  );
});

test("its own pages are replaced, but not anyone else's", async () => {
  await exportSite([at('plan.json')], { out: at('twice') });
  await exportSite([at('plan.json')], { out: at('twice') });
  await mkdir(at('home'));
  await writeFile(at('home', 'index.html'), '<h1>My site</h1>');
  await expect(exportSite([at('plan.json')], { out: at('home') })).rejects.toThrow('would be overwritten');
  expect(await readdir(at('home'))).toEqual(['index.html']);
});

test('with nothing rendered, it says what to do', async () => {
  await expect(exportSite([at('plan.json')], { aspect: ['1:1'] })).rejects.toThrow(
    'Run "reelwright render" first',
  );
});

test.each([
  ['https://youtu.be/abc?t=5', 'https://youtu.be/abc?t=83s'],
  ['https://open.spotify.com/episode/abc', 'https://open.spotify.com/episode/abc?t=83'],
  ['https://vimeo.com/1', 'https://vimeo.com/1#t=83s'],
  ['https://example.test/a.mp3?from=youtube.com', 'https://example.test/a.mp3?from=youtube.com#t=83'],
])('a moment of %s', (episode, link) => expect(linkToMoment(episode, 83_900)).toBe(link));

test("after an edit it says so and keeps the video's own start, in whichever aspect is rendered", async () => {
  await makeNumberedRecording(at('talk.mp4'), { seconds: 4 });
  const plan = at('edited', 'plan.json');
  const save = (startMs: number) => {
    const clips = [{ id: 'one', source: '../talk.mp4', segments: [{ startMs, endMs: startMs + 200 }] }];
    return writeWhole(plan, JSON.stringify({ version: 1, clips }));
  };
  async function publish() {
    const warnings: string[] = [];
    const [, page] = await exportSite([plan], {
      ...{ episodeUrl: 'https://example.test/talk', siteUrl: 'https://example.test' },
      onWarning: (message) => warnings.push(message),
    });
    return { warnings, moment: /talk#t=(\d+)/.exec(await readFile(page!, 'utf8'))?.[1] };
  }
  await save(1000);
  await renderPlan(plan, { aspect: ['4:5'], quality: 'draft', cover: false, contactSheet: false });
  await save(1000);
  expect(await publish()).toEqual({ warnings: [], moment: '1' });
  await save(3000);
  expect(await publish()).toEqual({ warnings: [expect.stringContaining('one was edited')], moment: '1' });
});
