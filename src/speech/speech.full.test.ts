import { writeFileSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { beforeAll, expect, it, vi } from 'vitest';
import { compareWords } from '../../scripts/eval-speech/compare-words.ts';
import type { Word } from '../text/word.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { planClips } from '../planning/plan-clips.ts';
import { startOpenAiServer } from '../testing/openai-server.ts';
import { runCli } from '../testing/run-cli.ts';
import { scratch } from '../testing/scratch.ts';
import { NO_SPEECH } from '../testing/speech-among-sounds.ts';
import { describeWithData, testData } from '../testing/test-data.ts';
import { formatTranscript } from '../transcript/format-transcript.ts';
import { parseTranscript } from '../transcript/parse-transcript.ts';
import { readTranscript } from '../transcript/read-transcript.ts';
import { transcriptFromWords } from '../transcript/transcript-from-words.ts';
import { dub } from './dub/dub.ts';
import { textOf } from './dub/lines-to-speak.ts';
import { transcribe } from '../jobs/transcribe.ts';

const at = scratch();
const talk = at('talk.mkv');
const model = 'tiny';
let truth: Word[];

beforeAll(async () => {
  vi.stubEnv('REELWRIGHT_CACHE', at('cache'));
  // Test files run side by side, and a second thread would only spin.
  vi.stubEnv('REELWRIGHT_SPEECH_THREADS', '1');
  const { words } = await readTranscript('public/demo/demo.json');
  truth = words.slice(0, words.findLastIndex(({ text, endMs }) => endMs < 24_000 && /[.?]$/.test(text)) + 1);
  await ffmpeg([
    '-i',
    'public/demo/demo.mp4',
    '-t',
    `${truth.at(-1)!.endMs + 100}ms`,
    '-c',
    'copy',
    fileArg(talk),
  ]);
});

it('plans a clip from a recording alone, and the second time needs no model', async () => {
  // The selector reads the transcript on every run, and would fall back to its own weights the second time.
  vi.stubEnv('REELWRIGHT_TEXT_MODEL', 'none');
  const options = { media: talk, model, count: 1, min: 5, max: 20, crop: 'center' as const, out: at('out') };
  const [clip] = (await planClips(options)).plan.clips;
  expect(clip!.language).toBe('en');
  expect(clip!.captions!.length).toBeGreaterThan(10);
  const { wordErrorRate, medianMs } = compareWords(
    (await readTranscript(at('out/transcript.json'))).words,
    truth,
  );
  expect(wordErrorRate).toBeLessThan(0.12);
  expect(medianMs).toBeLessThan(80);

  await rename(at('cache/models'), at('cache/held'));
  vi.stubEnv('HF_HUB_OFFLINE', '1');
  const again = await planClips(options).finally(async () => {
    await rm(at('cache/models'), { recursive: true, force: true });
    await rename(at('cache/held'), at('cache/models'));
    vi.stubEnv('HF_HUB_OFFLINE', '');
  });
  expect(again.plan.clips).toEqual([clip]);
});

it('times a plain script, and keeps its spelling', async () => {
  const script = textOf(truth).replace('Welcome', 'WELKOM');
  writeFileSync(at('script.txt'), script);
  const { stdout } = await runCli(['subs', 'sync', talk, at('script.txt'), '--model', model, '--to', 'json']);
  const { words } = parseTranscript(stdout);
  expect(textOf(words)).toBe(script);
  expect(compareWords(words, truth).ninetiethMs).toBeLessThan(200);
});

it('gives subtitles true word times in the chosen clips', async () => {
  const late = truth.map((word) => ({ ...word, startMs: word.startMs + 600, endMs: word.endMs + 600 }));
  writeFileSync(
    at('late.srt'),
    formatTranscript(transcriptFromWords(late), { format: 'srt', speakers: false }),
  );
  const range = [{ startMs: 5000, endMs: 15_000 }];
  const { plan } = await planClips({
    media: talk,
    transcript: at('late.srt'),
    align: true,
    model,
    range,
    crop: 'center',
    out: at('aligned'),
  });
  expect(compareWords(plan.clips[0]!.captions!, truth).medianMs).toBeLessThan(80);
});

it('aligns unasked with the model in the cache, a text with one stamp as well as subtitles', async () => {
  vi.stubEnv('REELWRIGHT_ALIGN', '');
  writeFileSync(at('sparse.txt'), `0:00 ${textOf(truth)}\n5:00 Goodbye.`);
  for (const name of ['late.srt', 'sparse.txt']) {
    const range = [{ startMs: 5000, endMs: 15_000 }];
    const options = { media: talk, transcript: at(name), range, out: at(`unasked-${name}`) };
    const { plan } = await planClips({ ...options, crop: 'center' });
    expect(compareWords(plan.clips[0]!.captions!, truth).medianMs).toBeLessThan(80);
  }
  vi.stubEnv('REELWRIGHT_ALIGN', 'off');
});

it('times the words of a server that gives none', async () => {
  const { baseUrl } = await startOpenAiServer({
    '/audio/transcriptions': () => ({ body: { text: textOf(truth) } }),
  });
  const server = { transcriber: 'openai' as const, speechBaseUrl: baseUrl, model: 'gpt-transcribe' };
  vi.stubEnv('REELWRIGHT_ALIGN', '');
  const { words, wordTimed } = await transcribe({ media: talk, ...server });
  vi.stubEnv('REELWRIGHT_ALIGN', 'off');
  expect([textOf(words), wordTimed]).toEqual([textOf(truth), true]);
  expect(compareWords(words, truth).medianMs).toBeLessThan(80);
});

it('finds a sentence that the model passes over at first', async () => {
  await ffmpeg(['-ss', '13.5', '-t', '10', '-i', 'public/demo/demo.mp4', '-vn', fileArg(at('cloud.wav'))]);
  expect(textOf((await transcribe({ media: at('cloud.wav'), model: 'base' })).words)).toMatch(
    /weigh.*elephants.*no way/i,
  );
});

it('invents nothing for silence, noise or music', async () => {
  await ffmpeg(['-f', 'lavfi', '-i', NO_SPEECH, fileArg(at('music.wav'))]);
  expect((await transcribe({ media: at('music.wav'), model })).words).toEqual([]);
});

it('speaks with Piper so that Whisper understands it, and captions it in time', async () => {
  const transcript = parseTranscript(
    '1\n00:00:01,000 --> 00:00:04,000\nThe weather is warm today, so we walk to the river.\n\n2\n00:00:06,000 --> 00:00:09,000\nBring 25 apples for the children.\n',
  );
  const { file } = await dub({ transcript, out: at('dub.wav'), subtitles: at('dub.json') });
  const { words } = await transcribe({ media: file, model, language: 'en' });
  const { wordErrorRate, medianMs } = compareWords((await readTranscript(at('dub.json'))).words, words);
  expect(wordErrorRate).toBeLessThan(0.25);
  expect(medianMs).toBeLessThan(200);
  expect(words[0]!.startMs).toBeCloseTo(1000, -2.5);
});

describeWithData('with real recordings', () => {
  it('transcribes the lecture within the targets', async () => {
    const { words, language } = await transcribe({
      media: testData('media/lecture.webm'),
      model: 'openai/whisper-base',
    });
    const { wordErrorRate, medianMs } = compareWords(
      words,
      (await readTranscript(testData('media/lecture.whisper.json'))).words,
    );
    expect(language).toBe('en');
    expect(wordErrorRate).toBeLessThanOrEqual(0.1);
    expect(medianMs).toBeLessThan(120);
  });

  it('labels the words of a video by the face that speaks', async () => {
    const { words } = await transcribe({ media: testData('media/speaker-and-bystander.mp4'), model });
    expect(new Set(words.map(({ speaker }) => speaker))).toEqual(new Set(['A']));
  });
});
