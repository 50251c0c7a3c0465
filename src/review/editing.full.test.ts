import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from 'vitest';
import { beeps, countFrom, readFrameNumbers } from '../testing/numbered-recording.ts';
import { ffmpeg } from '../media/ffmpeg.ts';
import { readFrames } from '../testing/read-video.ts';
import { CLIP, reviewFixture } from '../testing/review-fixture.ts';

const { at, open } = reviewFixture();

test('a correction, a cut, a trim and a crop are in the downloaded video', async () => {
  // Only stressed words are green, and the whole caption is one word, so its width tells which word it is.
  const templateOptions = { wordsPerPage: 1, emphasisColor: '#00ff00', accentColor: '#ffffff' };
  const { page, file, word, button, choose, ready, saved, drag } = await open([{ ...CLIP, templateOptions }]);
  await ready();

  await word('three').dblclick();
  await page.keyboard.type('wonderfully\n');
  await button('Stress').click();
  await word('four').click();
  await button('Cut').click();
  const pxPerSecond = (await page.locator('.sheet').boundingBox())!.width / 2.5;
  await drag('[aria-label="Segment 2 end"]', { x: -0.9 * pxPerSecond });
  await word('six').click();
  await choose('Framing');
  await drag('.crop-window', { x: 400 });
  expect((await saved())[0]!.segments).toEqual([
    { startMs: 900, endMs: 1400 },
    { startMs: 1900, endMs: 2900 },
  ]);

  await button('Render').click();
  await choose('Draft');
  await button('Render 1 video').click();
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 0 }),
    page.getByRole('link', { name: 'Download first.9x16.mp4' }).click({ timeout: 0 }),
  ]);
  const video = await download.path();

  expect((await readFrameNumbers(video)).slice(0, 33)).toEqual([...countFrom(27, 15), ...countFrom(57, 18)]);
  const frames = await readFrames(video, { width: 108, height: 192 });
  const isRed = ([red, green]: number[]) => red! > 200 && green! < 60;
  expect(frames.map((frame) => isRed(frame.at(80, 10)))).toEqual(
    countFrom(0, 45).map((frame) => frame >= 33),
  );
  const greenColumns = countFrom(0, 108).filter((x) =>
    countFrom(0, 192).some((y) => frames[10]!.at(x, y)[1]! > frames[10]!.at(x, y)[0]! + 80),
  );
  // "THREE" would be a third of the frame wide.
  expect(greenColumns.at(-1)! - greenColumns[0]!).toBeGreaterThan(55);
  expect(await readFile(path.join(path.dirname(file), 'first.srt'), 'utf8')).toContain('wonderfully');
});

test('the keyboard alone finds, corrects, extends, trims, reorders, drops and undoes', async () => {
  const { page, ready, saved, read } = await open([CLIP, { ...CLIP, id: 'second', title: 'Second' }]);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await ready();
  await press('t', 'ArrowRight', 'ArrowRight', 'Enter');
  await page.keyboard.type('for\n');
  await press('Control+f');
  await page.keyboard.type('TEN eleven');
  await press('Escape', 'Control+e', 'F2');
  await page.keyboard.type('Renamed\n');
  await press('Alt+ArrowDown');
  await page.getByRole('textbox', { name: 'In', exact: true }).focus();
  await page.keyboard.type('0:00.4\n');
  await page.getByRole('group', { name: /^Segment 1:/ }).focus();
  await press('Enter', 'Tab', 'Tab', 'ArrowLeft');

  const [second, first] = await saved();
  expect([second!.id, first!.title, first!.segments]).toEqual([
    'second',
    'Renamed',
    [{ startMs: 400, endMs: 4900 }],
  ]);
  expect(first!.captions!.map(({ text }) => text).join('')).toContain(' two three for five');

  await press('d');
  expect([(await saved()).length, (await read('plan.dropped.json')).clips]).toEqual([1, [first]]);
  await press(...Array(7).fill('Control+z'));
  expect((await saved())[0]).toEqual(CLIP);
  await press('Control+Shift+z');
  expect((await saved())[0]!.captions![1]!.text).toBe(' for');
});

test('styles, overlays and music reach the preview and the plan, and other fields survive', async () => {
  const extras = { grade: 'warm', loudness: -16, effects: [{ type: 'vignette' as const }], hashtags: ['#x'] };
  const { page, button, choose, ready, saved, drag } = await open([{ ...CLIP, ...extras }]);
  const preview = page.getByRole('region', { name: 'Preview' });
  await ready();

  await choose('Style');
  await page.getByRole('textbox', { name: 'Hook' }).fill('Look at this');
  await preview.getByText('Look at this').first().waitFor();
  await button('Compare with Karaoke').click();
  await button('Use Karaoke').click();
  await page.getByRole('slider', { name: 'Font size' }).fill('100');

  await choose('Overlays');
  await button('Lower third').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await preview.getByText('Ada').first().waitFor();
  await page.getByRole('textbox', { name: 'End' }).fill('2');
  await button('Box').click();
  await button('Remove box').click();
  await button('Arrow').click();
  await drag('.overlay-handle.selected', { y: -40 });
  await ffmpeg(['-f', 'lavfi', '-i', beeps(1), at('bed.wav')]);
  await page.locator('input[accept^=audio]').setInputFiles(at('bed.wav'));
  await page.getByRole('group', { name: 'Music: bed.wav' }).waitFor();

  const [clip] = await saved();
  expect(clip).toMatchObject({
    ...extras,
    ...{ hook: { text: 'Look at this' }, template: 'karaoke', templateOptions: { fontSize: 100 } },
    lowerThirds: [{ name: 'Ada', atMs: 1400, durationMs: 1500 }],
    overlays: [{ type: 'arrow' }],
    sounds: [{ source: 'sounds/bed.wav', role: 'music' }],
  });
  expect((clip!.overlays![0] as { y: number }).y).toBeLessThan(0.4);
});

test('any passage becomes a clip, which opens and plays in all three aspects', async () => {
  const { page, word, button, choose, ready, saved } = await open([{ ...CLIP, template: 'clean' }]);
  await ready();
  await word('ten').click();
  await word('twelve').click({ modifiers: ['Shift'] });
  await button('New clip').click();
  await page.locator('.clip-card[aria-current=true]', { hasText: '#2' }).waitFor();
  expect((await saved())[1]).toMatchObject({
    template: 'clean',
    segments: [{ startMs: 4400, endMs: 5900 }],
    captions: [{ text: ' ten' }, { text: ' eleven' }, { text: ' twelve' }],
  });

  await choose('All three');
  await button('Play').click();
  await page.locator('.word.spoken', { hasText: /eleven|twelve/ }).waitFor();
  await button('Pause').click();
  await word('twelve').click();
  await page.waitForFunction(() => {
    const times = [...document.querySelectorAll('.picture')].map(
      (each) => each.querySelector('video')!.currentTime,
    );
    return times.length === 3 && times.every((time) => Math.abs(time - 5.5) < 0.04);
  });
});
