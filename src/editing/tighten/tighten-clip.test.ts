import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clipWords } from '../../clip/words/clip-words.ts';
import { clipSchema } from '../../clip/schema/plan-schema.ts';
import { buildTimeline } from '../../clip/time/timeline.ts';
import { lengthMs, speak } from '../../testing/speak.ts';
import { transcriptFromWords } from '../../transcript/transcript-from-words.ts';
import { tightenClip } from './tighten-clip.ts';

/** A recording that is loud during `sounds`, and at `room` decibels elsewhere. */
const hearing =
  (sounds, room = -65) =>
  async ({ startMs, endMs }) => {
    const decibels = Array(Math.ceil((endMs - startMs) / 10)).fill(room);
    const stepOf = (ms) => Math.max(0, Math.round((ms - startMs) / 10));
    for (const sound of sounds) decibels.fill(-15, stepOf(sound.startMs), stepOf(sound.endMs));
    return { startMs, stepMs: 10, decibels };
  };
const clipOf = (words, segment = {}) => ({
  id: 'a',
  source: 'a.mp4',
  segments: [{ startMs: 800, endMs: words.at(-1).endMs + 300, ...segment }],
  captions: words,
});
const tighten = (words, options = {}, segment = {}) =>
  tightenClip(clipOf(words, segment), {
    transcript: transcriptFromWords(words),
    listen: hearing(words),
    ...options,
  });
const shown = (clip) => clipWords(clip, buildTimeline(clip, 30)).flatMap(({ words }) => words);
const textShown = (clip) =>
  shown(clip)
    .reduce((text, word) => text + word.text, '')
    .trim();

const paused = speak('The oven is hot. The bread is in. We wait an hour.', { pauseMs: 2000 }).words;

it('shortens long pauses to a breath, and punches in on every other piece', async () => {
  const clip = await tighten(paused, {}, { speed: 1, crossfadeMs: 400, holdMs: 3000 });
  expect(clip.segments).toEqual([
    { startMs: 800, endMs: 2680, speed: 1, crossfadeMs: 400 },
    { startMs: 4380, endMs: 6200, speed: 1, zoom: 1.08 },
    { startMs: 7900, endMs: 9840, speed: 1, holdMs: 3000 },
  ]);
  expect(clip.captions).toEqual(paused);
});

it('keeps short pauses, and laughter that the transcript does not mention', async () => {
  expect((await tighten(speak('It is hot. We wait.', { pauseMs: 500 }).words)).segments).toHaveLength(1);
  const laughing = await tighten(paused, { listen: hearing([...paused, { startMs: 2600, endMs: 4400 }]) });
  expect(laughing.segments.map(({ endMs }) => endMs)).toEqual([6200, 9840]);
});

it('goes by the sound alone without a transcript, and by the words alone under loud music', async () => {
  const { segments } = await tighten(paused);
  expect((await tighten(paused, { transcript: undefined })).segments).toEqual(segments);
  expect((await tighten(paused, { listen: hearing(paused, -20) })).segments).toEqual(segments);
  expect(
    (await tighten(paused, { transcript: undefined, listen: hearing(paused, -20) })).segments,
  ).toHaveLength(1);
});

it('takes fillers out of the sound and the captions, and mends the sentence', async () => {
  const { words } = speak('We start at four. Um, the the oven is hot by then, uh. Bread goes in.', {
    pauseMs: 300,
  });
  const clip = await tighten(words);
  expect(textShown(clip)).toBe('We start at four. The oven is hot by then. Bread goes in.');
  for (const { startMs, endMs } of words.filter(({ text }) => /um|uh/i.test(text)))
    expect(clip.segments.filter((segment) => segment.startMs < endMs && startMs < segment.endMs)).toEqual([]);
});

it('keeps the first sound of a word that is timed late after a false start', async () => {
  const times = [1000, 1500, 2000, 2600, 3000];
  const words = [' Then', ' they,', ' they', ' left.'].map((text, at) => ({
    text,
    startMs: times[at],
    endMs: times[at + 1],
  }));
  const sounds = [
    { startMs: 1000, endMs: 1860 },
    { startMs: 1900, endMs: 3000 },
  ];
  const clip = await tighten(words, { listen: hearing(sounds) });
  expect(clip.segments[1].startMs).toBe(1890);
  expect(textShown(clip)).toBe('Then they left.');
});

it('keeps every word of a cue whose guessed times fall in a pause', async () => {
  const guessed = paused.map((word, at) => ({ ...word, startMs: 1000 + at * 710, endMs: 1710 + at * 710 }));
  const cues = [{ text: '', startMs: 1000, endMs: 9520, words: guessed }];
  const clip = await tighten(guessed, {
    transcript: { words: guessed, cues, wordTimed: false },
    listen: hearing(paused),
  });
  expect(clip.segments).toHaveLength(3);
  expect(textShown(clip)).toBe('The oven is hot. The bread is in. We wait an hour.');
  for (const { startMs, endMs } of shown(clip)) expect(endMs - startMs).toBeGreaterThan(200);
});

it('stops at the shortest length allowed, and says so', async () => {
  const warnings = [];
  const clip = await tighten(paused, { shortestMs: 7000, onWarning: (text) => warnings.push(text) });
  expect(lengthMs(clip.segments)).toBe(7340);
  expect(warnings).toEqual([expect.stringContaining('keeps 1 of its pauses')]);
});

it('makes 600 segments of a long recording', async () => {
  const clip = await tighten(speak('The oven is hot. '.repeat(600), { pauseMs: 1500 }).words);
  expect(clipSchema.parse(clip).segments).toHaveLength(600);
  expect(shown(clip)).toHaveLength(2400);
});

it('never cuts into a word that it keeps, and shows each once', async () => {
  const step = fc.record({
    filler: fc.boolean(),
    ms: fc.integer({ min: 60, max: 900 }),
    gapMs: fc.oneof(fc.constant(0), fc.nat(2500)),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 25 }), async (steps) => {
      let nowMs = 1000;
      const words = steps.map(({ filler, ms, gapMs }, at) => {
        const word = { text: filler ? ' um' : ` w${at}`, startMs: nowMs, endMs: nowMs + ms };
        nowMs += ms + gapMs;
        return word;
      });
      const clip = clipSchema.parse(await tighten(words));
      const real = words.filter(({ text }) => text !== ' um');
      for (const { startMs, endMs } of real)
        expect(clip.segments.some((segment) => segment.startMs <= startMs && endMs <= segment.endMs)).toBe(
          true,
        );
      expect(shown(clip).flatMap(({ text }) => (text.trim() === 'um' ? [] : text.trim()))).toEqual(
        real.map(({ text }) => text.trim()),
      );
    }),
    { seed: 8, numRuns: 150 },
  );
});
