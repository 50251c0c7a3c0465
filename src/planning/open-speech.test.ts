import { existsSync } from 'node:fs';
import { beforeAll, expect, it, vi } from 'vitest';
import { placeSubtitles } from '../clip/placement/place-subtitles.ts';
import { clipSchema } from '../clip/schema/plan-schema.ts';
import { buildTimeline } from '../clip/time/timeline.ts';
import { textOf } from '../speech/dub/lines-to-speak.ts';
import { startOpenAiServer } from '../testing/openai-server.ts';
import { scratch } from '../testing/scratch.ts';
import { toneWav } from '../testing/tone-wav.ts';
import { translatorRoute } from '../testing/translator-route.ts';
import { planClips } from './plan-clips.ts';
import type { PlanOptions } from '../options/plan-options.ts';

const at = scratch();
beforeAll(() => void vi.stubEnv('REELWRIGHT_CACHE', at('cache')));

async function plan(options: Partial<PlanOptions>) {
  const { baseUrl } = await startOpenAiServer({
    '/chat/completions': translatorRoute(),
    '/audio/speech': () => ({ body: toneWav([{ startMs: 0, endMs: 1000 }], 1000) }),
  });
  const planned = await planClips({
    media: 'public/demo/demo.mp4',
    transcript: 'public/demo/demo.json',
    range: [{ startMs: 500, endMs: 2650 }],
    hook: 'Wrong facts',
    crop: 'center',
    out: at('out'),
    llmBaseUrl: baseUrl,
    speechBaseUrl: baseUrl,
    ...options,
  });
  return clipSchema.parse(planned.plan.clips[0]);
}

it('translates the captions and the hook', async () => {
  const clip = await plan({ translate: 'es' });
  expect(clip).toMatchObject({ language: 'es', hook: { text: 'WRONG FACTS' } });
  expect(textOf(clip.captions!)).toMatch(/^WELCOME BACK/);
  expect(clip.captions![0]!.startMs).toBe(1015);
});

it('carries the other hooks into the plan, translated', async () => {
  const range = [{ startMs: 14_000, endMs: 50_000 }];
  const [{ otherHooks = [] }, translated] = [await plan({ range }), await plan({ range, translate: 'es' })];
  expect(otherHooks.length).toBeGreaterThan(0);
  expect(translated.otherHooks).toEqual(otherHooks.map((text) => text.toUpperCase()));
});

it('keeps the spoken words, and shows the translation under them', async () => {
  const clip = await plan({ translate: 'es', bilingual: true });
  expect(textOf(clip.captions!)).toMatch(/^Welcome back/);
  expect(placeSubtitles(clip, buildTimeline(clip, 30))).toMatchObject([
    { text: expect.stringMatching(/^WELCOME BACK/), from: 15 },
  ]);
});

it('dubs into a file beside the plan, captioned in clip time', async () => {
  const {
    sounds = [],
    captions,
    muted,
  } = await plan({ translate: 'es', dub: true, synthesizer: 'openai', original: 'replace' });
  expect({ captions, muted }).toEqual({ captions: undefined, muted: true });
  expect(existsSync(at('out', sounds[0]!.source))).toBe(true);
  expect(sounds[0]!.captions![0]).toMatchObject({ text: ' WELCOME', startMs: 515 });
});

it('adds a voice-over with its captions', async () => {
  const { sounds } = await plan({ voiceOver: 'Listen up.', synthesizer: 'openai' });
  expect(sounds).toMatchObject([
    { role: 'voice', text: 'Listen up.', captions: [{ startMs: 0 }, { endMs: 1000 }] },
  ]);
});

it('refuses options that would do nothing', async () => {
  await expect(plan({ bilingual: true })).rejects.toThrow('options.translate');
  await expect(plan({ voice: ['nova'] })).rejects.toThrow('options.dub');
  await expect(plan({ translate: 'Elvish' })).rejects.toThrow('is no language');
});
