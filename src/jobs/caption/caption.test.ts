import { writeFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { ffmpeg } from '../../media/ffmpeg.ts';
import { measureLoudness } from '../../media/decode/measure-loudness.ts';
import { makeRecording } from '../../testing/numbered-recording.ts';
import { difference, readFrames, readStreams } from '../../testing/read-video.ts';
import { runCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';
import { caption } from './caption.ts';

const at = scratch();
const size = { width: 400, height: 300 };
const talk = { media: at('talk.mp4'), template: 'clean' };

beforeAll(async () => {
  await makeRecording(at('talk.mp4'), 'color=teal:s=400x300:r=25:d=1', 'sine=440:d=1');
  await writeFile(at('talk.srt'), '1\n00:00:00,400 --> 00:00:00,900\nGood morning\n');
});

/** The sum of each frame's alpha, in whole pixels. */
async function coverage(file: string) {
  const { width, height } = (await readStreams(file)).video;
  // ffmpeg's own VP9 decoder drops alpha.
  const decoder = file.endsWith('.webm') ? ['-c:v', 'libvpx-vp9'] : [];
  const { stdout } = await ffmpeg([
    ...decoder,
    '-i',
    file,
    '-vf',
    'format=rgba,alphaextract',
    '-f',
    'rawvideo',
    'pipe:1',
  ]);
  const bytes = width * height;
  return Array.from({ length: stdout.length / bytes }, (_, frame) =>
    stdout.subarray(frame * bytes, (frame + 1) * bytes).reduce((sum, alpha) => sum + alpha / 255, 0),
  );
}

it('burns captions into a whole video at its own size, rate and loudness, as its overlay shows them', async () => {
  expect(await caption({ ...talk, out: at('burnt.mov') })).toMatchObject({ engine: 'fast', frame: size });
  expect((await readStreams(at('burnt.mov'))).video).toMatchObject({ ...size, avg_frame_rate: '25/1' });
  const [burnt, plain] = await Promise.all(
    [at('burnt.mov'), talk.media].map((file) => readFrames(file, size)),
  );
  expect(burnt).toHaveLength(25);
  expect(difference(burnt[9], plain[9]).worst).toBeLessThan(4);
  expect(difference(burnt[15], plain[15]).worst).toBeGreaterThan(40);
  const [after, before] = await Promise.all(
    [at('burnt.mov'), talk.media].map((file) => measureLoudness(['-i', file])),
  );
  expect(Math.abs(after.integrated - before.integrated)).toBeLessThan(1);

  const { area } = await caption({ ...talk, out: at('tight.mov'), overlay: true, tight: true });
  expect(area.height).toBeLessThan(100);
  expect((await readStreams(at('tight.mov'))).video).toMatchObject({
    profile: '4444',
    color_space: 'bt709',
    width: area.width,
    height: area.height,
    nb_frames: '25',
  });
  const laid = `overlay=${area.x}:${area.y}:format=yuv444`;
  await ffmpeg([
    '-i',
    talk.media,
    '-i',
    at('tight.mov'),
    '-filter_complex',
    laid,
    '-colorspace',
    'bt709',
    '-crf',
    '10',
    at('laid.mp4'),
  ]);
  expect(difference((await readFrames(at('laid.mp4'), size))[15], burnt[15]).worst).toBeLessThan(20);
});

it('writes an overlay from a transcript with no recording', async () => {
  const args = [
    'caption',
    'talk.srt',
    '--overlay',
    '--aspect',
    '216x384',
    '--fps',
    '25',
    '--out',
    'alone.webm',
  ];
  expect(await runCli(args, { cwd: at() })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/alone\.webm\n$/),
  });
  const covered = await coverage(at('alone.webm'));
  expect(covered).toHaveLength(48);
  expect(covered[9]).toBeLessThan(1);
  expect(covered[10]).toBeGreaterThan(500);
  expect(covered[10]).toBeLessThan(8000);
});

it.each([
  [{ out: talk.media }, /is an input, and would be overwritten/],
  [{ out: at('clear.mp4'), overlay: true }, /needs a format with alpha/],
  [{ out: at('old.avi') }, /End the name with \.mp4/],
  [{ out: at('a.mp4'), tight: true }, /options.tight is for an overlay/],
  [{ out: at('a.mp4'), title: 'Hello' }, /are for audiograms/],
  [{ out: at('a.mp4'), media: undefined, transcript: at('talk.srt') }, /no recording to caption/],
])('refuses bad options (%#)', async (options, fault) => {
  await expect(caption({ ...talk, ...options })).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(fault),
  });
});
