import { beforeEach, expect, it, vi } from 'vitest';
import { clipSchema } from '../../clip/schema/plan-schema.ts';
import { completion, startOpenAiServer } from '../../testing/openai-server.ts';
import { scratch } from '../../testing/scratch.ts';
import { BAKERY_SHOW, speak } from '../../testing/speak.ts';
import { emphasizeClips } from './emphasize-clips.ts';

const inScratch = scratch();
const show = speak(BAKERY_SHOW);
const clip = { id: 'a', source: 'a.mp4', segments: [{ startMs: 12_900, endMs: 85_000 }] };
const startOf = (text) => show.words.find((word) => word.text === ` ${text}`).startMs;

beforeEach(({ task }) => {
  vi.stubEnv('REELWRIGHT_CACHE', inScratch(task.id));
  vi.stubEnv('OPENAI_API_KEY', '');
});

async function withReply(reply, options = {}) {
  const { baseUrl } = await startOpenAiServer({ '/chat/completions': reply });
  const warnings = [];
  const onWarning = (text) => warnings.push(text);
  const [stressed] = await emphasizeClips([clip], show, {
    llm: 'small',
    llmBaseUrl: baseUrl,
    onWarning,
    ...options,
  });
  return { effects: clipSchema.parse(stressed).effects, warning: warnings.join('\n') };
}

it('zooms on a few whole lines, well apart and not at the start', async () => {
  const [{ effects }] = await emphasizeClips([clip], show, {});
  expect(effects.map(({ type }) => type)).toEqual(['zoom', 'zoom', 'zoom', 'zoom']);
  let freeMs = 15_000;
  for (const { atMs, durationMs } of effects) {
    expect(atMs).toBeGreaterThanOrEqual(freeMs);
    expect(show.words.findLast(({ startMs }) => startMs < atMs).text).toMatch(/[.?]$/);
    freeMs = atMs + durationMs + 5000;
  }
});

it('times a zoom in the finished clip', async () => {
  const speech = speak('We open the shop at six every day. Nobody ever wants cheap bread.');
  const segments = [{ startMs: 0, endMs: 8000, speed: 0.5 }];
  const [{ effects }] = await emphasizeClips([{ ...clip, segments }], speech, {});
  expect(effects).toEqual([{ type: 'zoom', amount: 1.18, atMs: 4640, durationMs: 2 * 1880 }]);
});

it("writes a model's proposals as plan entries, without those that are invented or crowded", async () => {
  const { effects, warning } = await withReply((request) => {
    const { sentences } = JSON.parse(request.json.messages[1].content);
    const on = (words, look) => ({ sentence: sentences.findIndex((line) => line.includes(words)), look });
    return completion({
      effects: [
        on('Neglect', 'black-and-white'),
        on('Flour and', 'zoom'),
        on('unicorn', 'zoom'),
        on('We doubled', 'zoom'),
      ],
    });
  });
  expect(effects).toMatchObject([
    { type: 'zoom', atMs: startOf('We') },
    { type: 'color', saturation: 0, atMs: startOf('Neglect') },
  ]);
  expect(warning).toContain('100 tokens in');
});

it('falls back to its own zooms when the model refuses, unless it is strict', async () => {
  const refuse = () => completion(null, { refusal: 'No.' });
  const { effects, warning } = await withReply(refuse);
  expect(effects).toEqual((await emphasizeClips([clip], show, {}))[0].effects);
  expect(warning).toContain('chosen offline instead');
  await expect(withReply(refuse, { strict: true })).rejects.toThrow('refused');
});
