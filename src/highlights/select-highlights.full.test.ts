import path from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { select } from '../testing/select.ts';
import { speak } from '../testing/speak.ts';
import { readTranscript } from '../transcript/read-transcript.ts';
import { describeRanges } from './describe-ranges.ts';

// These run the real text model, as the default settings do.

it('gives each subject one clip, from its question or claim to its last line, and says why there are no more', async () => {
  const { texts, warning } = await select({ min: 20 });
  expect(texts).toHaveLength(3);
  for (const subject of [
    /^(Why do most|The biggest mistake).*any recipe\.$/,
    /^What makes a.*overnight\.$/,
    /^How do you hire.*fishermen\.$/,
  ]) {
    expect(texts).toContainEqual(expect.stringMatching(subject));
  }
  expect(warning).toMatch(/^Found 3 of 5 clips: no other passage of 20 to 35 s/);
});

it('does not stop a few seconds short of the end of a subject, even where the whole of it is too long', async () => {
  const demo = await readTranscript(path.join(PACKAGE_ROOT, 'public', 'demo', 'demo.json'));
  const { texts } = await select({ min: 20, max: 35 }, demo);
  expect(texts.length).toBeGreaterThan(2);
  for (const text of texts)
    expect(text).toMatch(/(that rain|the dinosaurs|having options|to notice|wrong place)\.$/);
  for (const text of (await select({ min: 30, max: 90 }, demo)).texts) expect(text).toMatch(/^[^.]*\?/);
});

it('keeps each clip to one subject, though few are asked for and two would fit', async () => {
  const demo = await readTranscript(path.join(PACKAGE_ROOT, 'public', 'demo', 'demo.json'));
  const { texts } = await select({ count: 2, min: 30, max: 90 }, demo);
  const subjects = (text) =>
    [/cloud/, /shark/i, /shuffle/, /Einstein/].filter((subject) => subject.test(text));
  expect(texts.map((text) => subjects(text).length)).toEqual([1, 1]);
});

it('describes a clip in its own words, best first and the same every time', async () => {
  const { clips, texts } = await select({ min: 20 });
  expect((await select({ min: 20 })).clips).toEqual(clips);
  expect(clips.map(({ score }) => score)).toEqual(clips.map(({ score }) => score).sort((a, b) => b - a));
  clips.forEach(({ id, hook, keywords, title, reason, description }, index) => {
    expect(id).toMatch(new RegExp(`^0${index + 1}(-[a-z]+)+$`));
    expect(hook).toMatch(/^.{15,60}$/);
    for (const text of [hook, keywords[0], ...keywords])
      expect(texts[index].toLowerCase()).toContain(text.toLowerCase());
    expect(reason).toMatch(/^Opens on .*\.$/);
    expect(description).toMatch(/^“.{40,}”$/);
    expect(description).not.toContain(title);
  });
});

it.each([
  [
    'So, um, why do most new bakeries fail in the first year? Bakeries fail when the price is too low.',
    'Why do most new bakeries fail in the first year?',
  ],
  ['And that is what they did with it. It was the same as the other one, more or less.', ''],
])('hooks a range that says %j with %j', async (script, hook) => {
  const [described] = await describeRanges({ ...speak(script), language: 'en' }, [
    { startMs: 0, endMs: 60_000 },
  ]);
  expect(described.hook).toBe(hook);
});
