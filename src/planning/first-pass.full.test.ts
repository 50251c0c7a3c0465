import { mkdir, readFile, symlink } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import { compareWords } from '../../scripts/eval-speech/compare-words.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { isHeard } from '../clip/words/clip-words.ts';
import { cacheDir } from '../files/cache-dir.ts';
import { openCaptionInputs } from '../jobs/caption/open-caption-inputs.ts';
import { transcribe } from '../jobs/transcribe.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { CAPTION_OPTIONS } from '../options/caption-options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { obtainModel, resolveModel } from '../speech/whisper/obtain-model.ts';
import { reviewFixture } from '../testing/review-fixture.ts';
import type { Word } from '../text/word.ts';
import { readTranscript } from '../transcript/read-transcript.ts';
import { planClips } from './plan-clips.ts';

const { at, serve } = reviewFixture();
const media = at('demo.mp4');
const speech = { model: 'base', language: 'en' };
const options = { media, ...speech, count: 1, min: 4, max: 9, crop: 'center' as const, firstPass: true };
let clip: ClipProps;
let stored: Word[];

const usualSettings = () => {
  vi.unstubAllEnvs();
  vi.stubEnv('REELWRIGHT_SPEECH_THREADS', '1');
  vi.stubEnv('REELWRIGHT_TEXT_MODEL', 'none');
  vi.stubEnv('REELWRIGHT_VAD_MODEL', 'none');
};
const textOf = (words: Word[]) => words.map(({ text }) => text).join('');
const playedOf = ({ segments }: ClipProps, words: Word[]) =>
  words.filter((word) => segments.some((segment) => isHeard(word, segment)));

beforeAll(async () => {
  usualSettings();
  await ffmpeg(['-i', 'public/demo/demo.mp4', '-t', '70', '-c', 'copy', fileArg(media)]);
  clip = (await planClips({ ...options, out: at('out') })).plan.clips[0]!;
  stored = (await readTranscript(at('out/transcript.json'))).words;
});
afterEach(usualSettings);

it('gives a clip the words, times and speakers of a whole transcript, and marks the rest as rough', async () => {
  const whole = playedOf(clip, (await transcribe({ media, ...speech })).words);
  const { wordErrorRate, ninetiethMs } = compareWords(clip.captions!, whole);
  expect(wordErrorRate).toBe(0);
  expect(ninetiethMs).toBeLessThanOrEqual(40);
  expect(clip.captions!.map(({ speaker }) => speaker)).toEqual(whole.map(({ speaker }) => speaker));
  expect(clip.captions!.some(({ rough }) => rough)).toBe(false);
  expect(textOf(playedOf(clip, stored))).toBe(textOf(clip.captions!));
  expect(stored.filter(({ rough }) => rough).length).toBeGreaterThan(20);
});

it('makes the same clip with its models in other processes', async () => {
  await mkdir(at('fresh-cache'));
  await symlink(cacheDir('models'), at('fresh-cache/models'));
  vi.stubEnv('REELWRIGHT_CACHE', at('fresh-cache'));
  vi.stubEnv('REELWRIGHT_SPEECH_THREADS', '2');
  const [again] = (await planClips({ ...options, out: at('shared') })).plan.clips;
  expect(again.segments).toEqual(clip.segments);
  expect(again.captions).toEqual(clip.captions);
});

it('chooses the same clip again', async () => {
  expect((await planClips({ ...options, out: at('out') })).plan.clips).toEqual([clip]);
});

it('hears the rough words of a stored transcript again for captions and ranges, and leaves the file alone', async () => {
  const transcript = at('out/transcript.json');
  const before = await readFile(transcript, 'utf8');
  const { settings } = resolveOptions(CAPTION_OPTIONS, { media, transcript, out: at('x.mp4'), ...speech });
  const { words } = (await openCaptionInputs(settings, at('work'), {})).transcript;
  expect(words.some(({ rough }) => rough)).toBe(false);
  const truth = (await readTranscript('public/demo/demo.json')).words.filter(({ endMs }) => endMs < 70_000);
  expect(compareWords(words, truth).wordErrorRate).toBeLessThan(0.08);
  expect(new Set(words.map(({ speaker }) => speaker))).toEqual(new Set(stored.map(({ speaker }) => speaker)));

  const { startMs } = stored.find(({ rough }) => rough)!;
  const range = [{ startMs, endMs: startMs + 5000 }];
  const [ranged] = (await planClips({ ...options, transcript, range, out: at('ranged') })).plan.clips;
  expect(ranged!.captions!.length).toBeGreaterThan(5);
  expect(ranged!.captions!.some(({ rough }) => rough)).toBe(false);
  expect(await readFile(transcript, 'utf8')).toBe(before);
});

it('transcribes all of it when the quick model cannot be had', async () => {
  const base = await resolveModel('base');
  await obtainModel(base, {});
  await mkdir(at('cache/models'), { recursive: true });
  await symlink(base.folder, at('cache/models', path.basename(base.folder)));
  vi.stubEnv('REELWRIGHT_CACHE', at('cache'));
  vi.stubEnv('REELWRIGHT_NO_DOWNLOAD', '1');
  vi.stubEnv('HF_HUB_CACHE', at('hub'));
  const warnings: string[] = [];
  await planClips({
    ...options,
    speakerCount: 1,
    out: at('offline'),
    onWarning: (each) => warnings.push(each),
  });
  expect(warnings).toContainEqual(expect.stringMatching(/no first pass.*whisper-tiny is not in the cache/));
  expect((await readTranscript(at('offline/transcript.json'))).words.some(({ rough }) => rough)).toBe(false);
});

it('improves words that are added to a clip on the review page, except one that was corrected', async () => {
  const file = at('out/plan.json');
  const { page, button, ready, saved } = await serve(file, file, { readOptions: async () => speech });
  await ready();
  // Holds the answer back until the correction is made.
  let answer = () => {};
  const corrected = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/api/hearing*', (route) => corrected.then(() => route.continue()));

  await page.locator('.word.rough').nth(8).click();
  await button('Extend to here').click();
  await page.locator('.word.rough.played').nth(2).dblclick();
  await page.keyboard.type('Zebra\n');
  await page.getByText('Transcribing the new words').waitFor();
  answer();
  const [{ captions }] = (await saved()) as [ClipProps];
  expect(captions!.length).toBeGreaterThan(clip.captions!.length + 5);
  expect(captions!.some(({ rough }) => rough)).toBe(false);
  expect(textOf(captions!).match(/Zebra/g)).toHaveLength(1);
});
