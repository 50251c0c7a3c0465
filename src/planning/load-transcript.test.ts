import { writeFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { scratch } from '../testing/scratch.ts';
import { readTranscript } from '../transcript/read-transcript.ts';
import { followWords } from './follow-words.ts';
import { planClips } from './plan-clips.ts';

const at = scratch();
const sources = ['color=s=90x160:r=50:d=4', 'sine=d=4'].flatMap((source) => ['-f', 'lavfi', '-i', source]);
await ffmpeg([...sources, '-timecode', '09:30:00:00', at('talk.mov')]);
beforeEach(() => void vi.stubEnv('REELWRIGHT_CACHE', at('cache')));

let count = 0;
async function plan(text: string, more = {}) {
  const [transcript, out, warnings] = [at(`${++count}.txt`), at(`out${count}`), [] as string[]];
  writeFileSync(transcript, text);
  const { plan } = await planClips({
    ...{
      media: at('talk.mov'),
      transcript,
      out,
      range: [{ startMs: 0, endMs: 4000 }],
      layout: 'fit',
      ...more,
    },
    onWarning: (message) => warnings.push(message),
  });
  return { clip: plan.clips[0]!, out, warnings };
}

test("the recording's timecode and frame rate are those of the transcript", async () => {
  const { clip, out, warnings } = await plan('09:30:00:25 - 09:30:02:00\nHigh tide.');
  expect(clip.captions![0]!.startMs).toBe(500);
  expect(warnings).toContainEqual(expect.stringContaining("09:30:00, the recording's timecode"));
  expect((await readTranscript(`${out}/${clip.transcript}`)).words[0]!.startMs).toBe(500);
});

test('the language reaches the plan, from the option or from the letters', async () => {
  expect((await plan('0:01 Bir fikir.', { language: 'tr' })).clip.language).toBe('tr');
  expect((await plan('0:01 Işık için.')).clip.language).toBe('tr');
});

test('with no model at hand, guessed word times give one warning, unless aligning is off', async () => {
  vi.stubEnv('REELWRIGHT_ALIGN', '');
  const about = async (more = {}) =>
    (await plan('0:01 High tide now.', more)).warnings.filter((text) => text.includes('options.align'));
  expect(await about()).toHaveLength(1);
  expect(await about({ align: false })).toEqual([]);
});

test('a clip keeps its words when their times change', () => {
  const words = (...starts: number[]) =>
    starts.map((startMs) => ({ text: ' a', startMs, endMs: startMs + 400 }));
  const [segment, guessed] = [{ startMs: 950, endMs: 2500 }, words(0, 1000, 2000, 3000)];
  expect(followWords(segment, guessed, guessed)).toEqual(segment);
  expect(followWords(segment, guessed, words(0, 450, 2600, 3500))).toEqual({ startMs: 400, endMs: 3120 });
});

test('a cleanup does not ask for the text model', async ({ onTestFinished }) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('REELWRIGHT_TEXT_MODEL', '');
  vi.stubEnv('REELWRIGHT_NO_DOWNLOAD', '1');
  vi.stubEnv('HF_HUB_CACHE', at('hub'));
  const asks = async (more = {}) =>
    (await plan('0:01 High tide now.', { crop: 'center', ...more })).warnings.some((text) =>
      text.includes('text model'),
    );
  expect([await asks(), await asks({ mode: 'cleanup' })]).toEqual([true, false]);
});
