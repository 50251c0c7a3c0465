import { existsSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, it, vi } from 'vitest';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { readLevels } from '../../media/decode/read-levels.ts';
import { makeRecording, PLAIN_H264 } from '../../testing/numbered-recording.ts';
import { apiError, startOpenAiServer, type Route } from '../../testing/openai-server.ts';
import { scratch } from '../../testing/scratch.ts';
import { toneWav } from '../../testing/tone-wav.ts';
import { parseTranscript } from '../../transcript/parse-transcript.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';
import { loudRuns } from '../sound/loud-runs.ts';
import { readSound } from '../sound/read-sound.ts';
import { dub } from './dub.ts';
import { fitLine } from './fit-line.ts';

const at = scratch();
beforeAll(() => void vi.stubEnv('REELWRIGHT_CACHE', at('cache')));

/** Says a tone of half a second for each word, with silence around it. */
const tones: Route = ({ json }) => {
  const endMs = 300 + json.input.split(' ').length * 500;
  return { body: toneWav([{ startMs: 300, endMs }], endMs + 400) };
};
const cues = (...lines: [number, number, string][]) =>
  parseTranscript(
    `WEBVTT\n\n${lines.map(([from, to, text]) => `00:0${from}.000 --> 00:0${to}.000\n${text}\n`).join('\n')}`,
  );

async function serve(route = tones) {
  const { baseUrl, requests } = await startOpenAiServer({ '/audio/speech': route });
  return { requests, options: { synthesizer: 'openai' as const, speechBaseUrl: baseUrl } };
}

async function measureTones(file: string, startMs: number, endMs: number) {
  const sound = await readSound(await probeMedia(file), [{ startMs, endMs }], {});
  const level = (hertz: number) => {
    const along = (wave: (turn: number) => number) =>
      sound.reduce((sum, sample, index) => sum + sample * wave((2 * Math.PI * hertz * index) / 16_000), 0);
    return 20 * Math.log10(Math.hypot(along(Math.sin), along(Math.cos)) / sound.length);
  };
  return { voice: level(440), original: level(2000) };
}

it('starts each line on time, borrows the pause, speeds up at the same pitch, and reports what is left over', async () => {
  const { options, requests } = await serve();
  const transcript = cues(
    [1, 2, '<v Ana>a b c'],
    [3, 4, '<v Bo>a b c d e'],
    [5, 6, '<v Ana>[music] a b c d'],
    [6, 7, '<v Bo>a'],
  );
  const { file, subtitles, overruns } = await dub({
    ...options,
    transcript,
    voice: ['bo=my-clone'],
    out: at('alone.wav'),
  });

  const runs = loudRuns(await readLevels(await probeMedia(file), { startMs: 0, endMs: 7000 }));
  const near = (ms: number) => expect.closeTo(ms, -2.3);
  expect(runs.slice(0, 2)).toEqual([
    { startMs: near(1000), endMs: near(2500) },
    { startMs: near(3000), endMs: expect.any(Number) },
  ]);
  const hurried = await measureTones(file, 3500, 3600);
  expect(hurried.voice).toBeCloseTo((await measureTones(file, 1500, 1600)).voice, 0);
  expect(overruns).toEqual([{ line: 3, text: 'a b c d', startMs: 5000, overMs: near(370) }]);
  expect(Object.fromEntries(requests.map(({ json }) => [json.input, json.voice]))).toMatchObject({
    'a b c': 'alloy',
    a: 'my-clone',
  });
  expect((await readTranscript(subtitles)).cues.slice(0, 2)).toMatchObject([
    { startMs: near(1000), endMs: near(2500) },
    { startMs: near(3000), endMs: near(4900) },
  ]);
});

it('ducks or replaces the original, in step with a picture that starts late', async () => {
  const { options } = await serve();
  await makeRecording(at('talk.mkv'), 'color=s=64x64:r=25:d=4', 'sine=2000:d=4', [
    ...PLAIN_H264,
    '-c:a',
    'flac',
    '-output_ts_offset',
    '7',
  ]);
  const job = { ...options, media: at('talk.mkv'), transcript: cues([2, 3, 'a b']) };
  const { file } = await dub({ ...job, out: at('ducked.mp4') });
  const [before, under] = [await measureTones(file, 500, 1000), await measureTones(file, 2200, 2700)];
  expect(before.original - under.original).toBeCloseTo(18, 0);
  expect(under.voice).toBeGreaterThan(under.original + 12);

  const replaced = await probeMedia(
    (await dub({ ...job, out: at('replaced.mp4'), original: 'replace' })).file,
  );
  expect(replaced).toMatchObject({ originSeconds: 0, video: { durationMs: 4000 } });
  expect(loudRuns(await readLevels(replaced, { startMs: 0, endMs: 4000 }))).toEqual([
    { startMs: expect.closeTo(2020, -1.7), endMs: expect.closeTo(3020, -1.7) },
  ]);
  await expect(dub({ ...job, out: job.media })).rejects.toThrow('would be overwritten');
});

it('retries a passing fault, and after a lasting one asks only for what is missing', async () => {
  let credit = false;
  const { options, requests } = await serve((request, earlier) =>
    earlier === 0
      ? apiError(503, 'Busy.', { headers: { 'retry-after-ms': '1' } })
      : request.json.input === 'two' && !credit
        ? apiError(402, 'No credit.')
        : tones(request, earlier),
  );
  const job = { ...options, transcript: cues([0, 1, 'one'], [1, 2, 'two']), out: at('resumed.flac') };
  await expect(dub(job)).rejects.toThrow('credit');
  expect(existsSync(job.out)).toBe(false);
  credit = true;
  const before = requests.length;
  await dub(job);
  expect(requests.slice(before).map(({ json }) => json.input)).toEqual(['two']);
});

it('reads a plain script at its own pace', async () => {
  writeFileSync(at('script.txt'), 'One two three.\r\nFour five.\r\n');
  const { file } = await dub({
    ...(await serve()).options,
    transcript: at('script.txt'),
    out: at('script.wav'),
  });
  expect((await probeMedia(file)).durationMs).toBeCloseTo(2990, -2);
});

it('names the speakers when a voice is for nobody', async () => {
  const job = { ...(await serve()).options, transcript: cues([0, 1, '<v Ana>a']), out: at('x.wav') };
  await expect(dub({ ...job, voice: ['Anna=nova'] })).rejects.toThrow('The speakers are: Ana.');
});

it('does not drift over an hour in which no line fits', () => {
  let [endMs, latestMs] = [0, 0];
  for (let startMs = 0; startMs < 3_600_000; startMs += 2000) {
    const fit = fitLine(4000, { startMs, endMs: startMs + 2000 }, endMs);
    [endMs, latestMs] = [fit.startMs + 4000 / fit.speed, Math.max(latestMs, fit.startMs - startMs)];
  }
  expect(latestMs).toBe(200);
});
