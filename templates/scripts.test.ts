import { expect, it } from 'vitest';
import { matchPicture } from '../src/testing/match-picture.ts';
import { inkOf, isBlue, isRed, spoken, testStage } from '../src/testing/test-stage.ts';

const { drawLayers } = testStage();
const templateOptions = { color: 'blue', accentColor: 'red', lines: 1, fontSize: 60 };

it.each([
  ['Vietnamese', 'ltr', [' Tiếng', ' Việt']],
  ['Russian', 'ltr', [' Привет', ' мир']],
  ['Greek', 'ltr', [' Γεια', ' σου']],
  ['Chinese', 'ltr', ['天气', '很好']],
  ['Japanese', 'ltr', ['今日', 'です']],
  ['Korean', 'ltr', [' 안녕', ' 세상']],
  ['Thai', 'ltr', ['สวัสดี', 'ครับ']],
  ['Hindi', 'ltr', [' नमस्ते', ' दुनिया']],
  ['Arabic', 'rtl', [' مرحبا', ' بكم']],
  ['Hebrew', 'rtl', [' שלום', ' לכולם']],
])('lights the first word of %s on the side where %s text starts', async (_, direction, tokens) => {
  const [[[still]]] = await drawLayers({ templateOptions, captions: spoken(tokens) }, ['360x360'], [5]);
  const [first, second] = [inkOf(still, isRed), inkOf(still, isBlue)];
  expect(Math.min(first.count, second.count)).toBeGreaterThan(30);
  expect(first.left < second.left ? 'ltr' : 'rtl').toBe(direction);
});

it('shapes every script, draws emoji in colour, and shows markup as typed', async () => {
  const text = 'Việt Привет Γειά 天气 です 안녕 สวัสดี क्षत्रिय مرحبا שלום 🦈👍🏽🇧🇷';
  const captions = spoken([' <b>bold</b>', ' {\\an8}', ' &amp;']);
  const clip = { template: 'broadcast', hook: { text, size: 'large' as const }, captions };
  const [layers] = await drawLayers(clip, ['540x540'], [14]);
  await matchPicture('scripts', layers.flat());
});

it("applies a range's colour to its words alone", async () => {
  const captions = spoken([' one', ' two', ' three']);
  const clip = {
    template: 'subtitle',
    templateOptions,
    captions,
    wordStyles: [{ text: 'two', color: 'red' }],
  };
  const [[[still]]] = await drawLayers(clip, ['360x360'], [0]);
  const [own, others] = [inkOf(still, isRed), inkOf(still, isBlue)];
  expect(own.count).toBeGreaterThan(30);
  expect([own.left > others.left, own.right < others.right]).toEqual([true, true]);
});

it('puts the full stop at the far left of a right-to-left line that ends in Latin text', async () => {
  const tokens = [' هاتف', ' Pixel', ' 15.'];
  const wordStyles = [{ text: '15', color: 'red' }];
  const clip = { template: 'subtitle', templateOptions, captions: spoken(tokens), wordStyles };
  const [[[still]]] = await drawLayers(clip, ['540x540'], [0]);
  // "Pixel" stands between the stop and the number that it follows.
  expect(inkOf(still, isRed).left).toBeLessThan(inkOf(still, isBlue).left);
});

it('gives Turkish capitals their dots', async () => {
  const topOf = async (language: string): Promise<number> => {
    const clip = { template: 'subtitle', language, captions: spoken([' fikir']) };
    const upper = { ...templateOptions, case: 'upper' };
    const [[[still]]] = await drawLayers({ ...clip, templateOptions: upper }, ['540x540'], [0]);
    return inkOf(still, isBlue).top;
  };
  expect(await topOf('tr')).toBeLessThan((await topOf('en')) - 2);
});
