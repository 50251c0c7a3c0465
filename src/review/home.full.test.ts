import { mkdir, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { reviewFixture } from '../testing/review-fixture.ts';

const { at, serve } = reviewFixture();
const DEMO = path.join(PACKAGE_ROOT, 'public/demo/demo');

test('a recording is dropped, planned and opened, more clips are found, and the plan is listed', async () => {
  const folder = at('show');
  await mkdir(folder);
  await writeFile(at('broken.mp4'), 'not a video');
  const { page, button, choose, field, saved } = await serve(
    folder,
    path.join(folder, 'out/demo/plan.json'),
    {
      // Faces are slow to find, and have their own tests.
      readOptions: () => Promise.resolve({ crop: 'center' }),
    },
  );
  const picker = page.locator('input[type=file]');
  await picker.setInputFiles(at('broken.mp4'));
  await button('Make clips').click();
  await page.getByText('broken.mp4 is not a recording').waitFor();

  await picker.setInputFiles([`${DEMO}.mp4`, `${DEMO}.json`]);
  await page.locator('.template', { hasText: 'Karaoke' }).click();
  await page.getByRole('slider', { name: 'How many' }).fill('1');
  await button('Make clips').click();
  await page.getByRole('list', { name: 'Stages' }).waitFor();
  const [first, ...others] = await saved();
  expect([first!.template, first!.source, others]).toEqual(['karaoke', '../../recordings/demo.mp4', []]);

  const subject = /shark/i.test(JSON.stringify(first!.captions)) ? 'cloud' : 'shark';
  await button('More clips').click();
  await page.getByText('No language model is set up').waitFor();
  await field('Brief (optional)').fill(subject);
  await page.getByRole('slider', { name: 'How many' }).fill('1');
  await choose('Usual');
  await button('Find clips').click();
  await page.locator('.clip-card[aria-current=true]', { hasText: '#2' }).waitFor();
  const clips = await saved();
  expect([clips[0], clips[1]!.template]).toEqual([first, 'karaoke']);
  expect(JSON.stringify(clips[1]!.captions)).toContain(subject);
  expect((await readdir(path.join(folder, 'out/demo'))).filter((name) => /^plan\.\d/.test(name))).toEqual([]);

  await page.getByRole('link', { name: 'Home' }).click();
  await page.getByRole('link', { name: /demo\.mp4.*2 clips/ }).click();
  expect(await saved()).toEqual(clips);
});
