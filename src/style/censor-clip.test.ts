import { expect, it } from 'vitest';
import { censorClip } from './censor-clip.ts';

const clipSaying = (...tokens: string[]) => ({
  id: 'a',
  source: 'a.mp4',
  segments: [{ startMs: 0, endMs: 9000 }],
  captions: tokens.map((text, index) => ({ text, startMs: index * 300, endMs: index * 300 + 300 })),
});

it.each([
  ['whole words in any case', ['hell'], [' Hell,', ' hello', ' shell'], ' H***, hello shell'],
  ['phrases across words', ['gosh darn'], [' gosh', ' darn', ' darn'], ' g*** d*** darn'],
  ['any ending after a star', ['darn*'], [' darned', ' undarn'], ' d***** undarn'],
  ['a word that came in pieces', ['darn'], [' oh', ' da', 'rn'], ' oh d***'],
  ['accents however they are encoded', ['mërde'], [' me\u0308rde'], ' m****'],
  ['Chinese across tokens', ['笨蛋'], ['你', '笨', '蛋', '啊'], '你笨*啊'],
  ['marks as plain text', ['a.c', '(x'], [' abc', ' x'], ' abc x'],
])('masks %s', (_, phrases, tokens, shown) => {
  const { captions } = censorClip(clipSaying(...tokens), phrases);
  expect(captions!.map(({ text }) => text).join('')).toBe(shown);
});

it('takes a list of thousands of words', () => {
  const phrases = Array.from({ length: 5000 }, (_, index) => `word${index}x*`);
  const { captions } = censorClip(clipSaying(...Array(5000).fill(' word'), ' word4999xy'), phrases);
  expect(captions!.filter(({ censored }) => censored)).toMatchObject([{ text: ' w*********' }]);
});

it('marks the words for the bleep, and masks what is posted with the clip', () => {
  const posted = {
    hook: { text: 'Darn it' },
    otherHooks: ['Oh darn'],
    title: 'A darn shame',
    hashtags: ['#darn', '#ThatDarnCat', '#ADarnShame', '#talk'],
  };
  const clip = censorClip({ ...clipSaying(' oh', ' darn'), ...posted }, ['darn']);
  expect(clip.captions!.map(({ censored }) => censored)).toEqual([undefined, true]);
  expect(clip).toMatchObject({ hook: { text: 'D*** it' }, title: 'A d*** shame', hashtags: ['#talk'] });
  expect(clip.otherHooks).toEqual(['Oh d***']);
});
