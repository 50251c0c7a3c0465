import { expect, it } from 'vitest';
import {
  beeps,
  countFrom,
  makeNumberedRecording,
  makeRecording,
  readFrameNumbers,
} from '../testing/numbered-recording.ts';
import { difference, readFrames, readStreams } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';

const at = scratch();
const { render, compareEngines } = testRenderer(at());

it('draws the same frames in both engines: captions, hook, lower third, bar, and a crop that moves and zooms', async () => {
  await makeRecording(at('pattern.mp4'), 'testsrc2=s=960x540:r=24:d=3,gblur=1.5', beeps(3));
  const bare = {
    source: 'pattern.mp4',
    segments: [
      { startMs: 500, endMs: 1000 },
      { startMs: 2000, endMs: 2250 },
    ],
    crop: [
      { atMs: 540, x: 0.3 },
      { atMs: 900, x: 0.6, y: 0.4, zoom: 1.6, transition: 'ease' as const },
      { atMs: 2100, x: 0.8, zoom: 1.2 },
    ],
  };
  const { frames, files, mean, worst } = await compareEngines({
    ...bare,
    captions: [
      { text: ' Both', startMs: 520, endMs: 700 },
      { text: ' engines', startMs: 700, endMs: 990 },
      { text: ' agree.', startMs: 2000, endMs: 2240 },
    ],
    hook: { text: 'One picture, two ways', durationMs: 500 },
    lowerThirds: [{ name: 'Host', title: 'Presenter', atMs: 600, durationMs: 600 }],
    progressBar: { position: 'top' },
  });
  expect(frames).toHaveLength(18);
  expect(mean).toBeLessThan(2.5);
  expect(worst).toBeLessThan(10);

  // The same measure tells a frame from the next one, and from itself with nothing drawn on it.
  const plain = await readFrames(await render(bare), frames[0]);
  expect(difference(frames[8], plain[8]).worst).toBeGreaterThan(80);
  expect(difference(frames[5], frames[6]).mean).toBeGreaterThan(5);
  expect((await readStreams(files.remotion)).video).toMatchObject({
    profile: 'High',
    pix_fmt: 'yuv420p',
    color_space: 'bt709',
    color_primaries: 'bt709',
    color_transfer: 'bt709',
    avg_frame_rate: '24/1',
  });
});

it('shows the right source frames across cuts in the remotion engine', async () => {
  await makeNumberedRecording(at('numbers.mp4'), { rate: '30000/1001', seconds: 12 });
  const segments = [
    { startMs: 10_010, endMs: 10_140 },
    { startMs: 1490, endMs: 1630 },
  ];
  const file = await render({ source: 'numbers.mp4', segments }, { engine: 'remotion' });
  expect(await readFrameNumbers(file)).toEqual([...countFrom(300, 4), ...countFrom(45, 4)]);
  expect((await readStreams(file)).video.avg_frame_rate).toBe('30000/1001');
});
