import { expect, it, vi } from 'vitest';
import { completion, inTurn, startOpenAiServer } from '../../testing/openai-server.ts';
import { scratch } from '../../testing/scratch.ts';
import { BAKERY_SHOW, speak } from '../../testing/speak.ts';
import type { Highlight } from '../highlight.ts';
import { wordRanges } from './word-ranges.ts';

const at = scratch();
const show = speak(BAKERY_SHOW);
const { startMs } = show.words.find(({ text }) => text.includes('Why'))!;
const range = {
  id: '01-offline',
  title: 'Offline',
  hook: 'Offline hook',
  segments: [{ startMs, endMs: startMs + 20_000 }],
} as Highlight;
const texts = {
  firstWords: 'Why do most new bakeries fail',
  title: 'Charge more',
  hook: 'Cheap bread kills bakeries',
};

it('has a model word a range from what is said in it alone, and leaves its times', async () => {
  vi.stubEnv('REELWRIGHT_CACHE', at('cache'));
  const reply = completion({ clips: [{ clip: 1, ...texts, posts: { x: 'Double it.' } }] });
  const { baseUrl, requests } = await startOpenAiServer({ '/chat/completions': inTurn(reply) });
  expect(await wordRanges([range], show, { llm: 'small', llmBaseUrl: baseUrl }, {})).toEqual([
    { ...range, id: '01-charge-more', title: texts.title, hook: texts.hook, posts: { x: 'Double it.' } },
  ]);
  expect(requests[0].bytes.toString()).not.toMatch(/Small Batch|sourdough/);
});

it('takes pasted texts only for the range that they quote', async () => {
  const picks = { clips: [texts] };
  expect(await wordRanges([range], show, { picks }, {})).toMatchObject([{ hook: texts.hook }]);
  const later = { ...range, segments: [{ startMs: 80_000, endMs: 100_000 }] };
  await expect(wordRanges([later], show, { picks }, {})).rejects.toThrow('for other ranges');
});
