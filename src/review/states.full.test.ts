import { copyFile, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { CLIP, reviewFixture, WORDS } from '../testing/review-fixture.ts';
import { spokenWords } from '../testing/spoken-words.ts';

const { at, open } = reviewFixture();

test('an empty plan says how to get clips', async () => {
  const { page, button } = await open([]);
  await page.getByRole('heading', { name: 'plan.json has no clips' }).waitFor();
  expect(await button('Render').isDisabled()).toBe(true);
});

test('a missing recording is named, fails a render, and plays once it is back', async () => {
  const { page, word, button, ready } = await open([{ ...CLIP, source: '../away.mp4' }]);
  expect(await page.getByRole('alert').innerText()).toMatch(/away\.mp4: there is no such file/);
  await word('four').waitFor();

  await button('Render').click();
  await button('Render 1 video').click();
  await page.getByText('The render failed').waitFor();
  expect(await page.locator('.failure').innerText()).toMatch(/clips\[0\]\.source.*away\.mp4/);

  await button('Close').click();
  await copyFile(at('talk.mp4'), at('away.mp4'));
  await button('Try again').click();
  await ready();
});

test('a cancelled render leaves no file', async () => {
  const { page, file, button } = await open([{ ...CLIP, segments: [{ startMs: 0, endMs: 8000, loop: 50 }] }]);
  await button('Render').click();
  await button('Render 1 video').click();
  await button('Cancel').click();
  await page.getByText('The render was cancelled').waitFor();
  expect((await readdir(path.dirname(file))).filter((name) => name.endsWith('.mp4'))).toEqual([]);
});

test('a change elsewhere is followed, and never costs either version', async () => {
  const { page, file, word, button, saved, read } = await open([CLIP]);
  const writeTitle = (title: string) =>
    writeFile(file, JSON.stringify({ version: 1, clips: [{ ...CLIP, title }] }));
  await word('four').waitFor();
  await writeFile(file, '{ "version": 1, ');
  await page.getByText('not valid JSON').waitFor();
  await writeTitle('By hand');
  await page.getByRole('heading', { name: 'By hand' }).waitFor();

  await word('four').click();
  await button('Cut').click();
  const mine = await saved();
  await writeTitle('From a stale editor');
  await button('Use my version').click();
  expect(await saved()).toEqual(mine);
  expect((await read('plan.theirs.json')).clips[0]!.title).toBe('From a stale editor');

  await writeTitle('Again');
  await button('Use the changed file').click();
  await page.getByRole('heading', { name: 'Again' }).waitFor();
  expect((await read('plan.mine.json')).clips).toEqual(mine);
});

test('markup in titles and words stays text', async () => {
  const markup = '<img/src=x/onerror=alert(1)><b>&amp;';
  const captions = [{ ...WORDS[2]!, text: ` ${markup}`, speaker: markup }];
  const { page, word } = await open([
    { ...CLIP, title: markup, reason: markup, hook: { text: markup }, captions },
  ]);
  await word(markup).waitFor();
  expect(await page.locator('.clip-card h3').innerText()).toBe(markup);
  expect(await page.locator('img[src*="onerror"]').count()).toBe(0);
});

test('three hours of words open at the clip, and only those in view are drawn', async () => {
  const words = spokenWords(Array.from({ length: 21_600 }, (_, index) => `w${index}`).join(' '));
  await writeFile(at('long.json'), JSON.stringify(words));
  const segments = [{ startMs: 9_000_000, endMs: 9_002_000 }];
  const { page, word } = await open([{ ...CLIP, transcript: '../long.json', segments, captions: undefined }]);
  await word('w18001').click();
  await page.getByRole('searchbox').fill('w21599');
  await word('w21599').waitFor();
  expect(await page.getByRole('option').count()).toBeLessThan(1500);
});

test('a recording that browsers cannot play, a preset and a template file are all previewed', async () => {
  await ffmpeg(['-i', at('talk.mp4'), '-c:v', 'mpeg4', '-c:a', 'ac3', at('talk.avi')]);
  await writeFile(
    at('own.tsx'),
    `import { defineTemplate } from 'reelwright/template';
     export default defineTemplate({ Captions: ({ page, options }) => <i>{options.fontSize}:{page.words[0].text}</i> });`,
  );
  await writeFile(at('preset.json'), JSON.stringify({ extends: './own.tsx', fontSize: 55 }));
  const { page, word, button, ready, saved } = await open([
    { ...CLIP, source: '../talk.avi', template: '../preset.json' },
  ]);
  await ready();
  await word('three').click();
  await page.locator('.picture').getByText('55:three').waitFor();
  await page.waitForFunction(() => Math.abs(document.querySelector('video')!.currentTime - 1) < 0.04);
  await button('Stress').click();
  const [clip] = await saved();
  expect([clip!.template, clip!.templateOptions]).toEqual(['../preset.json', undefined]);
});
