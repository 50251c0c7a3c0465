import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { fileArg } from '../media/ffmpeg.ts';
import { measureLoudness } from '../media/decode/measure-loudness.ts';
import {
  countFrom,
  findBeeps,
  makeNumberedRecording,
  makeRecording,
  numberedPicture,
  readFrameNumbers,
} from '../testing/numbered-recording.ts';
import { readFrames, readSamples, readStreams } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';

const at = scratch();
const { render } = testRenderer(at());
const FPS = 30000 / 1001;

beforeAll(() => makeNumberedRecording(at('numbers.mp4'), { rate: '30000/1001', seconds: 16 }));

describe('a clip of segments that skip, jump back and repeat', () => {
  // Three decoders are needed, so this is also two parts joined without a second encode.
  const segments = [
    { startMs: 1410, endMs: 2120 },
    { startMs: 2890, endMs: 3200 },
    { startMs: 13_300, endMs: 13_720 },
    { startMs: 390, endMs: 760 },
    { startMs: 1410, endMs: 1650 },
  ];
  const frames = segments.flatMap(({ startMs, endMs }) => {
    const [first, end] = [startMs, endMs].map((ms) => Math.round((ms * FPS) / 1000));
    return countFrom(first, end - first);
  });
  const captions = [
    { text: ' One', startMs: 1500, endMs: 1700 },
    { text: ' two', startMs: 1790, endMs: 2050 },
    { text: ' six', startMs: 13_420, endMs: 13_700 },
  ];
  let file;
  beforeAll(async () => {
    const templateOptions = { accentColor: '#ff0000' };
    file = await render(
      { source: 'numbers.mp4', segments, captions, templateOptions },
      { quality: 'standard' },
    );
  });

  it('shows the right source frame on every frame', async () => {
    expect(await readFrameNumbers(file)).toEqual(frames);
  });

  it('keeps the sound within 10 ms of the picture, from the first beep to the last', async () => {
    const expected = frames.flatMap((source, index) => {
      const beep = Math.ceil((source / FPS) * 2) / 2;
      return beep < (source + 1) / FPS ? [beep + (index - source) / FPS] : [];
    });
    const heard = findBeeps(await readSamples(file));
    expect(heard).toHaveLength(6);
    heard.forEach((seconds, index) => expect(Math.abs(seconds - expected[index])).toBeLessThan(0.002));
  });

  it('lights each word on the frame nearest its time', async () => {
    const lit = (await readFrames(file, { width: 216, height: 216 })).map((frame) => {
      const columns = countFrom(0, 216).filter((x) =>
        countFrom(140, 70).some((y) => frame.at(x, y)[0] - frame.at(x, y)[1] > 120),
      );
      return columns.length === 0 ? null : Math.round((columns[0] + columns.at(-1)) / 2 / 12) - 9;
    });
    const side = (offset) => (offset === null ? null : Math.sign(offset));
    const [one, two, six] = captions.map(({ startMs }) => frames.indexOf(Math.round((startMs * FPS) / 1000)));
    expect([one - 1, one, two - 1, two, six - 1, six].map((frame) => side(lit[frame]))).toEqual([
      null,
      -1,
      -1,
      1,
      null,
      0,
    ]);
  });

  it('is the documented kind of file', async () => {
    const { video, audio } = await readStreams(file);
    expect(video).toMatchObject({
      ...{
        codec_name: 'h264',
        profile: 'High',
        pix_fmt: 'yuv420p',
        width: 1080,
        height: 1080,
        start_time: '0.000000',
      },
      ...{ color_space: 'bt709', color_primaries: 'bt709', color_transfer: 'bt709', color_range: 'tv' },
      ...{ r_frame_rate: '30000/1001', avg_frame_rate: '30000/1001' },
    });
    expect(audio).toMatchObject({
      codec_name: 'aac',
      profile: 'LC',
      sample_rate: '48000',
      channels: 2,
      start_time: '0.000000',
    });
    expect(Math.abs(audio.duration - video.duration)).toBeLessThan(0.025);
    const bytes = readFileSync(file);
    expect(bytes.indexOf('moov')).toBeLessThan(bytes.indexOf('mdat'));
    expect(bytes.includes('crf=21.0')).toBe(true);
  });

  it('comes with its captions in clip time', () => {
    const srt = readFileSync(file.replace('.1x1.mp4', '.srt'), 'utf8');
    expect(srt).toMatch(/^1\n00:00:00,099 --> 00:00:00,\d+\nOne two\n\n2\n00:00:01,1\d\d --> /);
  });
});

describe('sound', () => {
  const withSound = (name, sound) => makeRecording(at(name), numberedPicture('24', 3), sound);

  it('has no click where a cut joins a crest to a trough', async () => {
    await withSound('hum.mp4', "aevalsrc='0.4*cos(2*PI*60*t)':s=48000:d=3");
    const segments = [
      { startMs: 0, endMs: 250 },
      { startMs: 1125, endMs: 1375 },
    ];
    const samples = (await readSamples(await render({ source: 'hum.mp4', segments }))).subarray(0, 24_000);
    const peak = samples.reduce((most, sample) => Math.max(most, sample));
    const steepest = samples.reduce(
      (most, sample, index) => Math.max(most, Math.abs(sample - (samples[index - 1] ?? 0))),
      0,
    );
    expect(steepest).toBeLessThan(peak * 0.05);
  });

  it.each([
    [
      'quiet, with sharp peaks',
      "aevalsrc='0.004*sin(2*PI*300*t)+0.3*lt(mod(t,0.37),0.001)*sin(2*PI*5000*t)':d=3",
    ],
    ['loud and clipped', "aevalsrc='clip(9*sin(2*PI*220*t)*sin(2*PI*3*t),-1,1)':d=3"],
  ])('reaches −14 LUFS under −1 dBTP from a source that is %s', async (name, sound) => {
    const source = await withSound(`${name}.mp4`, sound);
    const file = await render({ source, segments: [{ startMs: 0, endMs: 1500 }] });
    const { integrated, peak } = await measureLoudness(['-i', fileArg(file)], { peak: 'true' });
    expect(Math.abs(integrated + 14)).toBeLessThanOrEqual(1);
    expect(peak).toBeLessThan(-1);
  });
});

it('pans by a tenth of a source pixel a frame without stepping', async () => {
  const line = "color=black:s=640x360:r=30:d=1,geq=lum='16+219*exp(-pow((X-320)/4,2))':cb=128:cr=128";
  await makeRecording(at('line.mp4'), line, null);
  const crop = [
    { atMs: 200, x: 0.5 },
    { atMs: 800, x: 0.5 + 1.8 / 640, transition: 'linear' as const },
  ];
  const file = await render(
    { source: 'line.mp4', segments: [{ startMs: 0, endMs: 1000 }], crop },
    { quality: 'standard' },
  );
  const centres = (await readFrames(file, { filters: 'crop=120:64:480:500', width: 120, height: 2 })).map(
    (frame) => {
      const weights = countFrom(0, 120).map((x) => Math.max(0, frame.at(x, 0)[1] - 8));
      return weights.reduce((sum, weight, x) => sum + weight * x, 0) / weights.reduce((a, b) => a + b);
    },
  );
  // It comes to rest two source pixels on, which is six of the output's. A whole-pixel crop would be 1.5 off.
  centres.forEach((centre, frame) =>
    expect(Math.abs(centre - (61 - Math.min(18, Math.max(0, frame - 6)) / 3))).toBeLessThan(0.3),
  );
});
