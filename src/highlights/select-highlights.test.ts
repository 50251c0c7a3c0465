import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { InputError } from '../errors.ts';
import { select } from '../testing/select.ts';
import { BAKERY_SHOW, lengthMs, saidIn, speak } from '../testing/speak.ts';

const show = speak(BAKERY_SHOW);

it('never picks the intro, the advertisement or the outro', async () => {
  const { texts } = await select({ count: 50, min: 3, max: 12 });
  expect(texts.length).toBeGreaterThan(3);
  expect(texts.join()).not.toMatch(/welcome|having me|Crumb|paperwork|invoices|listen|tell people/);
});

describe('steering', () => {
  it.each([
    ['prices', /pricing/],
    ['Yeast', /starter/],
    ['how to hire', /interview/],
  ])('follows the subject %s', async (about, said) => {
    const { texts } = await select({ about, min: 20 });
    expect(texts).toEqual([expect.stringMatching(said)]);
  });

  it('says when nobody speaks of the subject', async () => {
    expect(await select({ about: 'submarines' })).toMatchObject({
      clips: [],
      warning: expect.stringContaining('"submarines"'),
    });
  });

  it('keeps to a speaker, named in part, and lists the speakers for a wrong name', async () => {
    const { texts } = await select({ speaker: 'ada', min: 8, max: 15 });
    expect(texts.length).toBeGreaterThan(1);
    expect(texts.join()).not.toContain('?');
    await expect(select({ speaker: 'Bob' })).rejects.toThrow('Choose one of: Host, Ada Baker.');
  });

  it('opens cold on a later line of the clip, within the same limits', async () => {
    const { clips, texts } = await select({ coldOpen: true, max: 30 });
    expect(clips.length).toBeGreaterThan(1);
    for (const [line, body] of texts.map((text) => text.split(' | ')))
      expect(body.indexOf(line)).toBeGreaterThan(0);
    for (const { segments } of clips) expect(lengthMs(segments)).toBeLessThan(30_000);
  });

  it('sums up in one clip, in the order spoken', async () => {
    const { clips, texts } = await select({ mode: 'summary', min: 28, max: 32 });
    expect(clips).toHaveLength(1);
    const starts = clips[0].segments.map(({ startMs }) => startMs);
    expect(starts).toEqual(starts.toSorted((a, b) => a - b));
    for (const subject of [/pric/, /starter/, /hir|interview/]) expect(texts[0]).toMatch(subject);
  });
});

it('keeps every limit, whatever the options and the pace', async () => {
  const cases = fc.record({
    min: fc.integer({ min: 0, max: 40 }),
    spread: fc.integer({ min: 1, max: 30 }),
    pauseMs: fc.integer({ min: 0, max: 2500 }),
    excludeMs: fc.integer({ min: 0, max: 150_000 }),
    durationMs: fc.integer({ min: 60_000, max: 250_000 }),
    coldOpen: fc.boolean(),
    mode: fc.constantFrom('clips', 'summary'),
  });
  let seen = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ({ spread, pauseMs, excludeMs, ...options }) => {
      const transcript = speak(BAKERY_SHOW, { pauseMs });
      const [max, excluded] = [options.min + spread, { startMs: excludeMs, endMs: excludeMs + 3000 }];
      const { clips } = await select({ ...options, max, exclude: [excluded] }, transcript);
      const overlap = (a, b) => a.startMs < b.endMs && b.startMs < a.endMs;
      const toFrame = (ms) => Math.round(ms * 0.023976) / 0.023976;
      for (const clip of clips) {
        const rounded = lengthMs(
          clip.segments.map(({ startMs, endMs }) => ({ startMs: toFrame(startMs), endMs: toFrame(endMs) })),
        );
        expect(rounded).toBeGreaterThanOrEqual(options.min * 1000);
        expect(rounded).toBeLessThanOrEqual(max * 1000);
        const others = clips.filter((other) => other !== clip).flatMap(({ segments }) => segments);
        for (const segment of clip.segments) {
          seen++;
          expect([excluded, ...others].filter((other) => overlap(other, segment))).toEqual([]);
          expect(segment.endMs).toBeLessThanOrEqual(options.durationMs);
          const cuts = [segment.startMs, segment.endMs].filter((ms) => ms < options.durationMs);
          expect(
            transcript.words.filter((word) => cuts.some((ms) => word.startMs < ms && ms < word.endMs)),
          ).toEqual([]);
        }
      }
    }),
    { seed: 4, numRuns: 60 },
  );
  expect(seen).toBeGreaterThan(60);
});

describe('other transcripts', () => {
  it('cuts unpunctuated captions at the ends of sentences', async () => {
    const words = show.words.map(({ text, startMs, endMs }) => ({
      text: text.toLowerCase().replace(/[.,?]$/, ''),
      startMs,
      endMs,
    }));
    const { clips } = await select({ count: 2, min: 8, max: 20 }, { words });
    expect(clips).toHaveLength(2);
    for (const { segments } of clips) expect(saidIn(show.words, segments[0])).toMatch(/^[A-Z].*\.$/);
  });

  it.each([
    [
      'es',
      'Hola y bienvenidos al programa. Y por eso lo dejamos así. ¿Por qué fracasan las panaderías? El problema es el precio del pan. Una barra barata nunca paga el alquiler. Gracias por escuchar.',
      /^¿Por qué.*alquiler\.$/,
    ],
    [
      'ja',
      '番組へようこそ。だからそれはやめました。パン屋が失敗する一番の理由は値段です。安いパンでは家賃を払えません。値上げが大事だと思います。ご視聴ありがとうございました。',
      /^パン屋.*(ます|ません)。$/,
    ],
    [
      'ru',
      'Почему закрываются маленькие пекарни? Дешёвый хлеб никогда не окупает аренду. Мы подняли цены и не потеряли покупателей.',
      /^(Почему|Дешёвый).*\.$/,
    ],
    [
      'hi',
      'छोटी बेकरी क्यों बंद होती है? सस्ती रोटी से दुकान का किराया नहीं निकलता। हमने दाम बढ़ाए और ग्राहक बने रहे।',
      /^(छोटी|सस्ती).*।$/,
    ],
  ])('works in %s', async (_, script, said) => {
    const { clips, texts } = await select({ count: 1, min: 6, max: 14 }, speak(script));
    expect(texts).toEqual([expect.stringMatching(said)]);
    expect(texts[0]).toContain(clips[0].hook.slice(1));
    expect(clips[0].id).toMatch(/^01-[\p{L}\p{M}-]{5,}$/u);
  });

  it.each([
    ['no words', { words: [] }, /no spoken words/],
    [
      'too little',
      speak('Bread is the best food in the world.'),
      /the speech lasts 3\.0 s, and a clip must last 15 s/,
    ],
    ['a stuck recogniser', speak('Thank you very much. '.repeat(60)), /too few words/],
  ])('returns nothing for %s, and says so', async (_, transcript, why) => {
    expect(await select({}, transcript)).toMatchObject({ clips: [], warning: expect.stringMatching(why) });
  });

  it('passes over a line that a recogniser repeats, and says so', async () => {
    const lines = BAKERY_SHOW.trim().split('\n');
    const loop = 'The biggest mistake everyone makes is never trusting the oven. '.repeat(40);
    const { texts, warning } = await select(
      { count: 20, min: 20 },
      speak(lines.toSpliced(7, 0, `Ada Baker: ${loop}`).join('\n')),
    );
    expect(texts.length).toBeGreaterThan(0);
    expect(texts.join()).not.toContain('trusting the oven');
    expect(warning).toMatch(/repeats "The biggest mistake everyone/);
  });

  it('chooses from word counts, with a warning, when the text model cannot be had', async () => {
    vi.stubEnv('REELWRIGHT_TEXT_MODEL', '/no/such/folder');
    const { clips, warning } = await select().finally(() => vi.unstubAllEnvs());
    expect(clips).toEqual((await select()).clips);
    expect(warning).toMatch(/cannot be used .*has no tokenizer.json/);
  });

  it('does not return a repeated passage twice', async () => {
    const answer = BAKERY_SHOW.trim().split('\n').slice(2, 4).join('\n');
    expect((await select({ min: 20, max: 30 }, speak(`${answer}\n${answer}`))).clips).toHaveLength(1);
  });
});

it.each([
  [{ count: 0 }, 'options.count is 0, but must be 1 or more.'],
  [{ min: 50, max: 40 }, 'options.min is 50 s, which is more than options.max, 40 s.'],
  [{ exclude: [{ startMs: 5, endMs: 1 }] }, 'must end after it starts'],
])('refuses %j', async (options, message) => {
  await expect(select(options)).rejects.toThrow(message);
  await expect(select(options)).rejects.toBeInstanceOf(InputError);
});
