// No edit is lost, and no key does what was not meant.
import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { beeps } from '../testing/numbered-recording.ts';
import { CLIP, reviewFixture } from '../testing/review-fixture.ts';

const { at, open } = reviewFixture();
const SECOND = { ...CLIP, id: 'second', title: 'Second' };
const SOON = { timeout: 60_000 };

test('two tabs and an editor change different clips, dropped ones too, and are asked only about the same one', async () => {
  const a = await open([CLIP, SECOND]);
  const b = await a.secondTab();
  const rename = async ({ page }: typeof b, from: string, to: string) => {
    await page.getByRole('heading', { name: from, exact: true }).dblclick();
    await page.keyboard.type(`${to}\n`);
  };
  const titlesIn = async (name: string) => (await a.read(name)).clips.map(({ title }) => title);
  await rename(a, 'First', 'Renamed');
  await b.word('ten').click();
  await b.button('New clip').dblclick();
  const made = b.page.locator('.clip-card', { hasText: '#3' });
  await made.getByRole('button', { name: 'Drop' }).dblclick();
  await a.page.getByRole('list', { name: 'Dropped' }).waitFor();
  await b.page.getByRole('heading', { name: 'Renamed' }).waitFor();
  await Promise.all([a.saved(), b.saved()]);
  expect(await titlesIn('plan.json')).toEqual(['Renamed', 'Second']);
  expect(await titlesIn('plan.dropped.json')).toHaveLength(1);
  await b.page.close();

  // Undo takes back this tab's own edit, and not the other's clip.
  await a.button('Undo').click();
  expect((await a.saved())[0]!.title).toBe('First');
  const [dropped] = (await a.read('plan.dropped.json')).clips;
  const writeDropped = (title: string) =>
    writeFile(
      a.file.replace('.json', '.dropped.json'),
      JSON.stringify({ version: 1, clips: [{ ...dropped, title }] }),
    );
  await writeDropped('By hand');
  await rename(a, 'By hand', 'Mine');
  await a.saved();
  await writeDropped('Theirs');
  await a.button('Use my version').click();
  await a.saved();
  expect([await titlesIn('plan.dropped.json'), await titlesIn('plan.theirs.dropped.json')]).toEqual([
    ['Mine'],
    ['Theirs'],
  ]);
  expect((await readdir(path.dirname(a.file))).filter((name) => name.includes('mine'))).toEqual([]);
});

test('colours, a name and a hook’s size outlast other edits, and undo outlasts a restart', async () => {
  await ffmpeg(['-f', 'lavfi', '-i', beeps(1), at('bed.wav')]);
  const { page, button, choose, field, ready, saved, restart } = await open([
    {
      ...CLIP,
      ...{ templateOptions: { accentColor: '#ff0000' }, hook: { text: 'Old', size: 'large' } },
      ...{ lowerThirds: [{ name: 'Host', atMs: 900 }], sounds: [{ source: '../bed.wav', role: 'music' }] },
    },
  ]);
  await ready();
  await choose('Style');
  await page.locator('.template', { hasText: 'Karaoke' }).click();
  await field('Hook').fill('');
  await field('Hook').fill('New');
  await field('In').fill('1');
  await page.keyboard.press('Enter');
  await choose('Overlays');
  await button('Remove music').click();
  const [edited] = await saved();
  expect(edited).toMatchObject({
    ...{ template: 'karaoke', templateOptions: { accentColor: '#ff0000' } },
    ...{ hook: { text: 'New', size: 'large' }, lowerThirds: [{ name: 'Host', atMs: 1000 }] },
  });
  expect(edited!.sounds).toBeUndefined();

  await restart();
  await button('Undo').click();
  expect((await saved())[0]!.sounds).toHaveLength(1);
});

test('keys do what a person means by them', async () => {
  const { page, word, button, field, ready, saved } = await open([CLIP, SECOND]);
  const said = async () => (await saved())[0]!.captions!.map(({ text }) => text).join('');
  await ready();
  await word('ten').click();
  await page.keyboard.type('descendants');
  await word('four').click();
  await button('Stress').click();
  await page.keyboard.type('descendants\n');
  expect(await said()).toBe(' three descendants five six seven eight');
  expect((await saved()).map(({ segments }) => segments)).toEqual([CLIP.segments, CLIP.segments]);

  await word('five').dblclick();
  await page.keyboard.press('Delete');
  await page.keyboard.press('Enter');
  expect(await said()).toBe(' three descendants six seven eight');
  await word('five').click();
  await page.keyboard.type('back\n');
  expect(await said()).toBe(' three descendants back six seven eight');

  await word('seven').click();
  await page.keyboard.press('Delete');
  await word('six').click();
  await word('eight').click({ modifiers: ['Shift'] });
  await page.keyboard.press('Delete');
  expect((await saved())[0]!.segments).toEqual([{ startMs: 900, endMs: 2400 }]);

  await field('In').fill('5');
  await page.keyboard.press('Enter');
  await page.getByText('In cannot be after 0:02.300').waitFor();
  await field('In').fill('1.4');
  await page.keyboard.press('Enter');
  expect((await saved())[0]!.segments[0]!.startMs).toBe(1400);
  await page.keyboard.press('Control+z');
  expect((await saved())[0]!.segments).toEqual([{ startMs: 900, endMs: 2400 }]);

  const first = page.getByRole('listitem', { name: 'First' });
  await first.getByRole('button', { name: 'Drop' }).click();
  await saved();
  await page.reload();
  await first.getByRole('button', { name: 'Keep' }).click();
  await expect.poll(async () => (await saved()).map(({ id }) => id), SOON).toEqual(['first', 'second']);
});
