// What the page shows and says is so.
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { readZipEntry } from '../files/read-zip-entry.ts';
import { ffmpeg } from '../media/ffmpeg.ts';
import { CLIP, reviewFixture, WORDS } from '../testing/review-fixture.ts';

const { at, open } = reviewFixture();
const FACES = [
  { id: '1', x: 0.25, y: 0.4, size: 0.2 },
  { id: '2', x: 0.75, y: 0.4, size: 0.2 },
];

test('a correction goes everywhere, and a render is offered whole until the clip is edited', async () => {
  const texts = { title: 'Four days', hook: { text: 'Why four?' }, posts: { x: 'All four #four' } };
  const clip = { ...CLIP, ...texts, segments: [{ startMs: 900, endMs: 1900 }] };
  const { page, file, word, button, choose, field, ready, saved } = await open([
    clip,
    { ...clip, id: 'second' },
  ]);
  const project = path.join(path.dirname(file), 'reelwright.yaml');
  await writeFile(project, '# Our show\nvocabulary: Oslo, Bergen\n');
  await ready();
  await word('four').click();
  await page.keyboard.type('fjord\n');
  await button('Correct everywhere').click();
  await button('Add to vocabulary').click();
  await page.getByText('is now in the vocabulary').waitFor();
  expect(await readFile(project, 'utf8')).toBe('# Our show\nvocabulary:\n  - Oslo\n  - Bergen\n  - fjord\n');
  await choose('Post');
  await field('Description').fill('Said in the page');
  for (const each of await saved()) {
    expect(each).toMatchObject({
      title: 'Fjord days',
      hook: { text: 'Why fjord?' },
      posts: { x: 'All fjord #fjord' },
    });
    expect(each.captions![1]!.text).toBe(' fjord');
  }

  const before = await saved();
  await button('Render').click();
  await choose('Draft');
  await button('Render 1 video').click();
  await page.keyboard.press('d');
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await saved()).toEqual(before);

  await page.keyboard.press('Control+Enter');
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 0 }),
    page.getByRole('link', { name: 'Download clips.zip' }).click({ timeout: 0 }),
  ]);
  const archive = await readFile(await download.path());
  for (const name of ['first.9x16.mp4', 'first.srt', 'first.9x16.cover.jpg', 'first.post.txt']) {
    const written = await readFile(path.join(path.dirname(file), name));
    expect(readZipEntry(archive, new RegExp(name), 2 ** 24)?.equals(written), name).toBe(true);
    expect(await page.getByRole('link', { name: `Download ${name}` }).count()).toBe(1);
  }
  expect(String(readZipEntry(archive, /post/, 1000))).toContain('Said in the page');

  await button('Close').click();
  await field('Title').fill('Later');
  await button('Render').click();
  await page.getByText('Edited since the last render').waitFor();
  expect(await page.getByRole('dialog').getByRole('link').count()).toBe(0);
});

test('a swap of faces holds, and names, hooks, doubts and the logo are there to be dealt with', async () => {
  const { page, file, word, button, choose, field, ready, saved, drag } = await open([CLIP]);
  await ffmpeg(['-f', 'lavfi', '-i', 'color=blue:s=64x64', '-frames:v', '1', at('logo.png')]);
  const clip = {
    ...CLIP,
    captions: WORDS.slice(2, 8).map((each) => ({ ...each, speaker: 'A' })),
    speakers: [{ id: 'A', face: '1' }],
    crop: [{ atMs: 900, x: 0.25, speaker: 'A', faces: FACES }],
    otherHooks: ['Another way in'],
    doubts: [{ kind: 'sound', message: 'It is loud here.', startMs: 2900, endMs: 3300 }],
  };
  await writeFile(file, JSON.stringify({ version: 1, clips: [clip] }));
  await page.getByText('1 thing to check').waitFor();
  await ready();
  await button('It is loud here.').click();
  await page.getByRole('timer').getByText('0:02.00').waitFor();
  await button('Mark as checked').click();

  await choose('Framing');
  await page.getByRole('slider', { name: 'Zoom' }).fill('1.5');
  await choose('Face 2');
  await choose('Stacked');
  await choose('Solo');
  expect((await saved())[0]!.crop![0]!.x).toBeGreaterThan(0.7);

  await button('Who is who').click();
  await button('Hear Speaker A').click();
  await page.waitForFunction(() => document.querySelector<HTMLAudioElement>('dialog audio')?.currentTime);
  await field('Name of Speaker A').fill('Host');
  await page.keyboard.press('Enter');
  await page.getByText('Named in 1 of 1 clip.').waitFor();
  await button('Close').click();
  await choose('Overlays');
  await page.locator('input[accept^=image]').setInputFiles(at('logo.png'));
  await page.locator('.picture img').first().waitFor();
  await choose('Transcript');
  await word('five').click();
  await drag('[aria-label="Position of Host"]', { y: -90 });
  await drag('[aria-label="Position of logo.png"]', { x: -60, y: 60 });
  await choose('Style');
  await button('Another way in').click();

  const [edited] = await saved();
  expect(edited).toMatchObject({
    hook: { text: 'Another way in' },
    lowerThirds: [{ name: 'Host', atMs: 1000 }],
  });
  expect(edited!.doubts).toBeUndefined();
  expect((edited!.overlays![0] as { x: number }).x).toBeLessThan(0.7);
  const [picture, name] = await Promise.all([
    page.locator('.picture').boundingBox(),
    page.getByRole('region', { name: 'Preview' }).getByText('Host').first().boundingBox(),
  ]);
  expect((name!.y + name!.height / 2 - picture!.y) / picture!.height).toBeCloseTo(
    edited!.lowerThirds![0]!.y!,
    1,
  );
});

test('new words are framed on their speaker, even after a reload, and a keyframe set by hand stays', async () => {
  const demo = path.join(PACKAGE_ROOT, 'public/demo/demo');
  const words = JSON.parse(await readFile(`${demo}.json`, 'utf8')) as typeof WORDS;
  const turn = words.findIndex(
    ({ speaker }, index) => speaker === 'B' && words[index - 1]?.speaker === 'A' && index > 40,
  );
  const { startMs } = words[turn - 6]!;
  const crop = [{ atMs: startMs, x: 0.3, zoom: 1.2, faces: [{ id: '1', x: 0.28, y: 0.4, size: 0.3 }] }];
  const { page, button, ready, saved, read } = await open([
    {
      ...{ id: 'demo', source: `${demo}.mp4`, transcript: `${demo}.json`, crop },
      ...{ segments: [{ startMs, endMs: words[turn - 1]!.endMs }], captions: words.slice(turn - 6, turn) },
    },
  ]);
  await ready();
  await page.route('**/api/framing', () => {});
  await page.locator(`#word-${turn + 8}`).click();
  await button('Extend to here').click();
  await page.getByText('Framing…').waitFor();
  expect((await read()).clips[0]!.doubts).toHaveLength(1);

  await page.unroute('**/api/framing');
  await page.reload();
  const [clip] = await saved();
  expect(clip!.crop![0]).toEqual(crop[0]);
  expect(clip!.crop!.findLast(({ atMs }) => atMs <= words[turn + 2]!.startMs)!.x).toBeCloseTo(0.72, 1);
  expect(clip!.doubts).toBeUndefined();
});
