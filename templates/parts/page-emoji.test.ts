import { expect, it } from 'vitest';
import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import { pageEmoji } from './page-emoji.ts';

/** A star marks a key word. */
const pageOf = (text: string) =>
  ({
    words: text.split(' ').map((word) => ({ text: word.replace('*', ''), emphasis: word.includes('*') })),
  }) as CaptionPage;

it.each([
  ['Sharks, and trees', '🦈'],
  ['sharks and *trees', '🌳'],
  ['she was inventing', '💡'],
  ['nobody cared', undefined],
  ['a *constructor', '✨'],
  ['our Widgets', '🧩'],
  ['no money', undefined],
])('gives "%s" the emoji %s', (text, shown) => {
  expect(pageEmoji(pageOf(text), { emoji: { widget: '🧩', money: '' }, keyWordEmoji: '✨' })).toBe(shown);
});
