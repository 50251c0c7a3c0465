import { readFile, writeFile } from 'node:fs/promises';
import { beforeAll, expect, it, vi } from 'vitest';
import { damage, shareNear } from '../../../../scripts/eval-speech/damage.ts';
import { syncSubtitles } from '../../../jobs/sync-subtitles.ts';
import { trainSync } from '../../../jobs/train-sync.ts';
import { ffmpeg, fileArg } from '../../../media/ffmpeg.ts';
import { runCli } from '../../../testing/run-cli.ts';
import { scratch } from '../../../testing/scratch.ts';
import { readTranscript } from '../../../transcript/read-transcript.ts';
import { transcriptFromWords } from '../../../transcript/transcript-from-words.ts';

const at = scratch();
const subtitles = 'public/demo/demo.json';
const media = at('under-music.wav');
/** Quick, gliding notes, which the untrained detector takes for speech. */
const TUNE = '0.15*exp(-9*mod(t,0.25))*sin(2*PI*(300+60*mod(floor(t*4)*5,12))*mod(t,0.25)*(1+2*mod(t,0.25)))';

beforeAll(async () => {
  vi.stubEnv('REELWRIGHT_CACHE', at('cache'));
  await ffmpeg([
    ...['-i', 'public/demo/demo.mp4', '-f', 'lavfi', '-i', `aevalsrc='${TUNE}':s=16000`],
    ...[
      '-filter_complex',
      '[0:a]apad=pad_dur=12[talk];[talk][1:a]amix=duration=first',
      '-ac',
      '1',
      '-ar',
      '16000',
    ],
    fileArg(media),
  ]);
});

it('learns to hear speech under music, and syncs by it', async () => {
  const { status, stderr } = await runCli(['subs', 'train', media, subtitles, '--out', at('model.json')]);
  expect(status, stderr).toBe(0);
  const [trained, untrained] = [...stderr.matchAll(/(\d+)%/g)].slice(-2).map(([, share]) => Number(share));
  expect(trained).toBeGreaterThan(untrained! + 10);

  const truth = await readTranscript(subtitles);
  const late = damage(truth, (ms, place) => ms + (place < 0.5 ? 3000 : 9000));
  const synced = await syncSubtitles({ media, transcript: late, syncModel: at('model.json'), align: false });
  expect(shareNear(synced.transcript.cues, truth)).toBeGreaterThan(0.85);
});

it('refuses subtitles that do not follow the speech', async () => {
  const words = Array.from({ length: 40 }, (_, index) => ({
    text: ' no',
    startMs: index * 1300,
    endMs: index * 1300 + 650,
  }));
  await expect(
    trainSync({ pairs: [{ media, transcript: transcriptFromWords(words) }], out: at('bad.json') }),
  ).rejects.toThrow('do not follow the speech');
});

it('neither overwrites nor reads a file that is no model', async () => {
  await writeFile(at('notes.json'), '{}');
  await expect(
    trainSync({ pairs: [{ media, transcript: subtitles }], out: at('notes.json') }),
  ).rejects.toMatchObject({
    code: 'would_overwrite',
  });
  expect(await readFile(at('notes.json'), 'utf8')).toBe('{}');
  await expect(syncSubtitles({ media, transcript: subtitles, syncModel: at('notes.json') })).rejects.toThrow(
    'not a sync model',
  );
});
