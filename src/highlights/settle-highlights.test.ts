import { beforeEach, expect, it, vi } from 'vitest';
import { HIGHLIGHTS_OPTIONS } from '../options/highlights-options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { BAKERY_SHOW, saidIn, speak, wordsIn } from '../testing/speak.ts';
import type { Word } from '../text/word.ts';
import { selectHighlights } from './select-highlights.ts';
import { settleHighlights } from './settle-highlights.ts';

beforeEach(() => void vi.stubEnv('REELWRIGHT_TEXT_MODEL', 'none'));

const options = { count: 2, min: 12, max: 30 };
const { select, llm } = resolveOptions(HIGHLIGHTS_OPTIONS, options).settings;
const settings = { ...select, ...llm };
const { words } = speak(BAKERY_SHOW);
/** Every word misspelt, and late. */
const rough = words.map((word) => ({
  ...word,
  text: word.text.replace(/(\p{L}{5})/u, '$1zz'),
  startMs: word.startMs + 280,
  endMs: word.endMs + 280,
  rough: true,
}));

it('keeps the moments, and takes their cuts and texts from the accurate words', async () => {
  const chosen = await selectHighlights({ words: rough }, options);
  expect(JSON.stringify(chosen)).toContain('zz');
  const isNear = (word: Word) =>
    chosen.some(
      ({ segments: [place] }) => word.endMs > place!.startMs - 4000 && word.startMs < place!.endMs + 4000,
    );
  const mixed = words.map((word, at) => (isNear(word) ? word : rough[at]!));

  const settled = await settleHighlights(chosen, { words: mixed }, settings, {});
  expect(settled.map(({ id }) => id.slice(0, 2))).toEqual(['01', '02']);
  expect(JSON.stringify(settled)).not.toContain('zz');
  for (const { segments } of settled) {
    const { startMs, endMs } = segments[0]!;
    const touched = mixed.filter((word) => word.endMs > startMs && word.startMs < endMs);
    expect(touched).toEqual(wordsIn(words, { startMs, endMs }));
    expect(saidIn(words, { startMs, endMs })).toMatch(/^\p{Lu}.*[.?]$/u);
    expect(chosen.some((each) => Math.abs(each.segments[0]!.startMs - startMs) < 5000)).toBe(true);
  }
});

it('keeps a clip for which the accurate words allow no cut, and doubts it', async () => {
  const chosen = await selectHighlights({ words: rough }, { ...options, count: 1 });
  const few = wordsIn(words, chosen[0]!.segments[0]!).slice(0, 6);
  const [settled] = await settleHighlights(chosen, { words: few }, settings, {});
  expect(settled).toMatchObject({ segments: chosen[0]!.segments, roughCut: true });
  expect(JSON.stringify(settled)).not.toContain('zz');
});
