import { beforeAll, expect, it, vi } from 'vitest';
import { DAMAGE, damage, shareNear } from '../../../scripts/eval-speech/damage.ts';
import { syncSubtitles } from '../../jobs/sync-subtitles.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { runCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';
import { describeWithData, testData } from '../../testing/test-data.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';
import { retimeCue } from '../../transcript/tools/retime-cue.ts';
import { withCues } from '../../transcript/transcript.ts';
import { syncTranscript } from './sync-transcript.ts';

const at = scratch();
beforeAll(() => void vi.stubEnv('REELWRIGHT_CACHE', at('cache')));

async function shareRepaired(
  recording: string,
  subtitles: string,
  move: (ms: number, place: number) => number,
) {
  const truth = await readTranscript(subtitles);
  const damaged = truth.cues.map((cue, index) => retimeCue(cue, (ms) => move(ms, index / truth.cues.length)));
  const { cues } = (await syncTranscript(await probeMedia(recording), withCues(truth, damaged)))!.transcript;
  expect(cues.map(({ text }) => text)).toEqual(truth.cues.map(({ text }) => text));
  return (
    cues.filter(({ startMs }, index) => Math.abs(startMs - truth.cues[index]!.startMs) <= 300).length /
    cues.length
  );
}

it.each<[string, (ms: number, place: number) => number]>([
  ['nothing', (ms) => ms],
  ['an offset', (ms) => ms + 7300],
  ['a change of frame rate', (ms) => (ms * 25) / 23.976],
  ['an odd drift', (ms) => ms * 1.017 + 500],
  ['a break', (ms, place) => ms + (place < 0.4 ? 1000 : 21_000)],
])('repairs %s', async (_, move) => {
  expect(await shareRepaired('public/demo/demo.mp4', 'public/demo/demo.json', move)).toBeGreaterThanOrEqual(
    0.9,
  );
});

describeWithData('with real recordings', () => {
  it('repairs a drift and a break together', async () => {
    const move = (ms: number, place: number) => (ms * 23.976) / 25 + (place < 0.5 ? 2000 : 14_000);
    const share = await shareRepaired(
      testData('media/lecture.webm'),
      testData('media/lecture.whisper.json'),
      move,
    );
    expect(share).toBeGreaterThanOrEqual(0.9);
  });

  it.each([
    ['spacewalk.flac', 'spacewalk.assemblyai.json'],
    ['sonnet.mp3', 'sonnet.srt'],
  ])('falls back to the words of %s', async (recording, subtitles) => {
    const truth = await readTranscript(testData(`media/${subtitles}`));
    const transcript = damage(truth, DAMAGE['all three']!);
    const synced = await syncSubtitles({ media: testData(`media/${recording}`), transcript, model: 'tiny' });
    expect(synced.method).toBe('words');
    expect(shareNear(synced.transcript.cues, truth)).toBeGreaterThanOrEqual(0.7);
  });

  it('finds no match in the words of another recording either', async () => {
    const options = { media: testData('media/spacewalk.flac'), transcript: testData('media/sonnet.srt') };
    await expect(syncSubtitles({ ...options, model: 'tiny' })).rejects.toThrow('nor its words');
  });

  it('writes nothing for the subtitles of another recording', async () => {
    const { status, stdout, stderr } = await runCli([
      'subs',
      'sync',
      testData('media/lecture.webm'),
      testData('media/sonnet.srt'),
      '--no-align',
    ]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain('No good match');
  });
});
