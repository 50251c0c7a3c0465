import { writeFileSync } from 'node:fs';
import { beforeEach, expect, it, vi } from 'vitest';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { readLevels } from '../../media/decode/read-levels.ts';
import {
  apiError,
  inTurn,
  startOpenAiServer,
  type Received,
  type Route,
} from '../../testing/openai-server.ts';
import { scratch } from '../../testing/scratch.ts';
import { toneWav } from '../../testing/tone-wav.ts';
import { textOf } from '../dub/lines-to-speak.ts';
import { loudRuns } from '../sound/loud-runs.ts';
import { transcribe } from '../../jobs/transcribe.ts';

const at = scratch();
const short = at('short.wav');
writeFileSync(
  short,
  toneWav(
    [
      { startMs: 500, endMs: 1500 },
      { startMs: 3000, endMs: 4000 },
    ],
    5000,
  ),
);
beforeEach(() => void vi.stubEnv('REELWRIGHT_CACHE', at('cache')));

const formOf = ({ bytes, headers }: Received) =>
  new Response(new Uint8Array(bytes), { headers: { 'content-type': headers['content-type']! } }).formData();

async function serve(route: Route) {
  const { baseUrl, requests } = await startOpenAiServer({ '/audio/transcriptions': route });
  return {
    requests,
    run: (media: string, more = {}) =>
      transcribe({ media, transcriber: 'openai', speechBaseUrl: baseUrl, ...more }),
  };
}

it('splits a long recording at a pause, joins the parts, and resumes after a failure', async () => {
  const beeps = Array.from({ length: 62 }, (_, index) => ({
    startMs: index * 10_000 + 4000,
    endMs: index * 10_000 + 13_000,
  }));
  writeFileSync(at('long.wav'), toneWav(beeps, 625_000));
  // Hears each tone of the upload as a word.
  const { run, requests } = await serve(async (request, earlier) => {
    if (earlier === 1) return apiError(401, 'The key has expired.');
    const upload = (await formOf(request)).get('file') as File;
    writeFileSync(at(upload.name), Buffer.from(await upload.arrayBuffer()));
    const part = await probeMedia(at(upload.name));
    const runs = loudRuns(await readLevels(part, { startMs: 0, endMs: part.durationMs }));
    const words = runs.map(({ startMs, endMs }) => ({
      word: 'beep',
      start: startMs / 1000,
      end: endMs / 1000,
    }));
    return { body: { language: 'english', text: words.map(() => 'Beep!').join(' '), words } };
  });
  await expect(run(at('long.wav'))).rejects.toThrow('OPENAI_API_KEY');
  const { words, language } = await run(at('long.wav'));

  expect(requests).toHaveLength(3);
  expect(language).toBe('en');
  expect(words.map(({ text }) => text)).toEqual(beeps.map(() => ' Beep!'));
  words.forEach(({ startMs }, index) => expect(Math.abs(startMs - beeps[index]!.startMs)).toBeLessThan(100));
  expect(requests[0]!.bytes.length).toBeLessThan(5e6);
});

it('asks for word times with the vocabulary, and drops a segment that is silence', async () => {
  const words = [
    { word: 'Lewin', start: 0.5, end: 1.5 },
    { word: 'you', start: 3, end: 4 },
  ];
  const segments = [
    { start: 0, end: 2, text: 'Lewin.' },
    { start: 2, end: 5, text: 'you', no_speech_prob: 0.9, avg_logprob: -1.4 },
  ];
  const { run, requests } = await serve(inTurn({ body: { text: 'Lewin. you', words, segments } }));
  expect(textOf((await run(short, { vocabulary: ['Lewin', 'MIT'], language: 'pt-BR' })).words)).toBe(
    'Lewin.',
  );
  const form = await formOf(requests[0]!);
  expect(Object.fromEntries(form)).toMatchObject({
    model: 'whisper-1',
    language: 'pt',
    prompt: 'Lewin, MIT.',
    response_format: 'verbose_json',
  });
  expect(form.getAll('timestamp_granularities[]')).toContain('word');
});

it('spreads the words over the sound for a server that gives no times', async () => {
  const { run } = await serve(
    inTurn(apiError(400, 'Unsupported format.'), { body: { text: 'Hello there. Good night.' } }),
  );
  const { words, wordTimed } = await run(short);
  expect(wordTimed).toBe(false);
  expect([words[0]!.startMs, words[2]!.startMs]).toEqual([500, 3000]);
});

it('keeps the speakers that a server names', async () => {
  const segments = [
    { start: 0, end: 2, text: 'Ready?', speaker: 'A' },
    { start: 2, end: 5, text: 'Yes.', speaker: 'B' },
  ];
  const { run, requests } = await serve(inTurn({ body: { text: 'Ready? Yes.', segments } }));
  expect(
    (await run(short, { model: 'gpt-4o-transcribe-diarize' })).words.map(({ speaker }) => speaker),
  ).toEqual(['A', 'B']);
  expect((await formOf(requests[0]!)).get('response_format')).toBe('diarized_json');
});

it('says so when the reply is no transcript', async () => {
  const { run } = await serve(inTurn({ body: '<html>Sign in</html>' }));
  await expect(run(short)).rejects.toThrow(/no transcript.*Sign in/);
});

const TIMED = { body: { text: 'Yes.', words: [{ word: 'Yes', start: 0.5, end: 1.5 }] } };
const GONE = apiError(404, 'The model `whisper-1` has been deprecated.');

it('asks again without a language that the server refuses, and still for word times', async () => {
  const { run, requests } = await serve(inTurn(apiError(400, "Language 'bn' is not supported."), TIMED));
  expect(await run(short, { language: 'bn' })).toMatchObject({ language: 'bn', wordTimed: true });
  const form = await formOf(requests[1]!);
  expect([form.get('language'), form.get('response_format')]).toEqual([null, 'verbose_json']);
});

it('turns to the successor of a retired default, and says when word times are guesses', async () => {
  vi.stubEnv('REELWRIGHT_ALIGN', '');
  const warnings: string[] = [];
  const { run, requests } = await serve(
    inTurn(GONE, { body: { text: 'Sim.', languages: [{ code: 'pt' }] } }),
  );
  const { words } = await run(short, {
    language: 'pt',
    onWarning: (message: string) => warnings.push(message),
  });
  expect(textOf(words)).toBe('Sim.');
  expect(Object.fromEntries(await formOf(requests[1]!))).toMatchObject({
    model: 'gpt-transcribe',
    'languages[]': 'pt',
  });
  expect(warnings).toEqual([
    expect.stringContaining('gpt-transcribe'),
    expect.stringContaining('no word times'),
  ]);
});

it('names the option when a model that was asked for is gone', async () => {
  const { run, requests } = await serve(() => GONE);
  await expect(run(short, { model: 'whisper-1' })).rejects.toThrow(/deprecated.*\n.*options\.model/);
  expect(requests).toHaveLength(1);
});
