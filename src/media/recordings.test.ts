// Each awkward kind of recording must decode to the same upright, true-coloured frames, in step with its sound.
// The fast engine reads through decodeVideo and decodeAudio, and so do the proxies that browsers are given.
import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { toFps } from '../clip/time/frame-rate.ts';
import {
  beeps,
  countFrom,
  findBeeps,
  makeNumberedRecording,
  makeRecording,
  numberedPicture,
  PLAIN_H264,
} from '../testing/numbered-recording.ts';
import { toneLevel } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { describeWithData, testData } from '../testing/test-data.ts';
import { decodeFrames, decodeNumbers, decodeSound } from '../testing/decode-recording.ts';
import { ffmpeg } from './ffmpeg.ts';
import { probeMedia } from './probe/probe-media.ts';

const at = scratch();

const remux = async (name, args) => (await ffmpeg([...args, at(name)]), probeMedia(at(name)));
beforeAll(() => makeNumberedRecording(at('plain.mp4'), { seconds: 4 }));

describe('frames and sound stay exact', () => {
  const encoded = (name, args) => async () =>
    probeMedia(await makeNumberedRecording(at(name), { seconds: 4, args: args.split(' ') }));
  const copied = (name, args) => () => remux(name, ['-i', at('plain.mp4'), ...args.split(' ')]);

  it.each([
    ['Matroska', copied('a.mkv', '-c copy')],
    ['MPEG-TS, whose first time stamp is not zero', copied('a.ts', '-c copy -output_ts_offset 900')],
    ['an MP4 that starts at 7 s', copied('late.mp4', '-c copy -output_ts_offset 7')],
    ['5.1 sound', copied('six.mp4', '-c:v copy -ac 6')],
    [
      '10-bit HEVC',
      encoded(
        'hevc.mov',
        '-c:v libx265 -preset ultrafast -x265-params log-level=none:keyint=30 -pix_fmt yuv420p10le',
      ),
    ],
    ['VP9 and Opus', encoded('vp9.webm', '-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -g 40')],
    ['AV1', encoded('av1.mkv', '-s 64x72 -c:v libaom-av1 -usage realtime -cpu-used 8 -g 40 -c:a flac')],
    ['ProRes', encoded('prores.mov', '-c:v prores -c:a pcm_s24le')],
    ['an odd size', encoded('odd.mkv', '-vf format=yuv444p,scale=321:181 -c:v ffv1 -c:a flac')],
  ])('in %s', async (_, make) => {
    const media = await make();
    expect(toFps(media.video.rate)).toBe(30);
    expect(await decodeNumbers(media, 69, 25)).toEqual(countFrom(69, 25));
    const heard = findBeeps(await decodeSound(media, 2.3, 1));
    expect(heard).toHaveLength(2);
    expect(Math.abs(heard[0] - 0.2)).toBeLessThan(0.01);
  });

  it('after an edit list hides the first frames', async () => {
    const media = await remux('edited.mp4', ['-ss', '1', '-i', at('plain.mp4'), '-c', 'copy']);
    expect(await decodeNumbers(media, 0, 20)).toEqual(countFrom(30, 20));
    expect(findBeeps(await decodeSound(media, 0.25, 0.5))[0]).toBeCloseTo(0.25, 2);
  });

  it('when the sound starts late', async () => {
    const args = [
      '-i',
      at('plain.mp4'),
      '-itsoffset',
      '1.2',
      '-i',
      at('plain.mp4'),
      '-map',
      '0:v',
      '-map',
      '1:a',
      '-c',
      'copy',
    ];
    const heard = findBeeps(await decodeSound(await remux('delayed.mkv', args), 0, 2));
    expect(heard.map((seconds) => seconds.toFixed(2))).toEqual(['1.20', '1.70']);
  });

  it('when frames are missing, by holding the one before', async () => {
    const args = [
      '-i',
      at('plain.mp4'),
      '-vf',
      'select=not(between(n\\,50\\,64))',
      '-fps_mode',
      'vfr',
      ...PLAIN_H264,
    ];
    expect(await decodeNumbers(await remux('variable.mp4', args), 62, 6)).toEqual([49, 49, 49, 65, 66, 67]);
  });

  it('when the picture ends before the sound, by holding its last frame', async () => {
    const media = await probeMedia(await makeRecording(at('short.mp4'), numberedPicture('30', 1), beeps(6)));
    expect(await decodeNumbers(media, 28, 4)).toEqual([28, 29, 29, 29]);
    expect(await decodeNumbers(media, 150, 2)).toEqual([29, 29]);
  });

  it('from 120 frames a second, at 30', async () => {
    const media = await probeMedia(await makeNumberedRecording(at('quick.mp4'), { rate: '120', seconds: 1 }));
    expect(await decodeNumbers(media, 10, 3)).toEqual([40, 44, 48]);
  });
});

describe('colour', () => {
  const SKIN = [200, 140, 110];
  const patch = (filters) => `color=0xc88c6e:s=64x64:r=30:d=0.2,format=gbrp,${filters}`;
  // That colour's 10-bit values, as zscale encodes it with white at 203 nits. Not every build has that filter.
  const hdr = (transfer, y, u, v) =>
    `color=s=64x64:r=30:d=0.2,format=yuv420p10le,lutyuv=y=${y}:u=${u}:v=${v},setparams=range=tv:colorspace=bt2020nc:color_primaries=bt2020:color_trc=${transfer}`;
  const hdrTags = '-colorspace bt2020nc -color_primaries bt2020 -color_trc';

  it.each([
    ['BT.601', patch('scale=out_color_matrix=bt601,format=yuv420p'), '-colorspace smpte170m', 3],
    [
      'an untagged small picture, as BT.601',
      patch('scale=out_color_matrix=bt601,format=yuv420p'),
      '-colorspace unknown',
      3,
    ],
    [
      'full range',
      patch('scale=out_color_matrix=bt709:out_range=pc,format=yuv420p'),
      '-colorspace bt709 -color_range pc',
      3,
    ],
    [
      'full-range BT.601',
      patch('scale=out_color_matrix=bt601:out_range=pc,format=yuv420p'),
      '-colorspace bt470bg -color_range pc',
      3,
    ],
    ['RGB', patch('format=bgr0'), '-pix_fmt bgr0', 3],
    ['HLG', hdr('arib-std-b67', 526, 453, 561), `${hdrTags} arib-std-b67`, 8],
    ['PQ', hdr('smpte2084', 463, 483, 537), `${hdrTags} smpte2084`, 8],
  ])('is true from %s', async (name, picture, tags, tolerance) => {
    const media = await probeMedia(
      await makeRecording(at(`${name}.mkv`), picture, null, ['-c:v', 'ffv1', ...tags.split(' ')]),
    );
    const [pixel] = await decodeFrames(media, 0, 1);
    pixel(2, 18).forEach((value, channel) =>
      expect(Math.abs(value - SKIN[channel])).toBeLessThanOrEqual(tolerance),
    );
  });
});

describe('shape', () => {
  it('is upright when the file says to rotate it', async () => {
    await makeRecording(at('sideways.mp4'), 'color=black:s=128x64:d=0.2,drawbox=0:0:64:64:white:fill', null);
    // Writes a quarter turn clockwise into the track's matrix, which ffmpeg's versions set in different ways.
    const bytes = readFileSync(at('sideways.mp4'));
    [0, 0x10000, 0, -0x10000, 0].forEach((value, index) =>
      bytes.writeInt32BE(value, bytes.indexOf('tkhd') + 44 + 4 * index),
    );
    writeFileSync(at('upright.mp4'), bytes);
    const media = await probeMedia(at('upright.mp4'));
    const [pixel] = await decodeFrames(media, 0, 1);
    expect([media.video.width, media.video.height, pixel(0, 4)[1] > 240, pixel(0, 30)[1] < 15]).toEqual([
      64,
      128,
      true,
      true,
    ]);
  });

  it('has no combing when interlaced', async () => {
    const moving =
      "color=black:s=64x64:r=50:d=0.4,geq=lum='16+219*lt(X,8+3*N)':cb=128:cr=128,interlace=lowpass=0";
    const media = await probeMedia(
      await makeRecording(at('fields.mkv'), moving, null, [...PLAIN_H264, '-flags', '+ildct', '-qp', '2']),
    );
    const [pixel] = await decodeFrames(media, 4, 1, 64, 64);
    const combing = Math.max(...countFrom(0, 64).map((x) => Math.abs(pixel(x, 30)[1] - pixel(x, 31)[1])));
    expect([toFps(media.video.rate), combing < 40]).toEqual([25, true]);
  });
});

describe('sound tracks', () => {
  it('are chosen by number, and a missing one is named', async () => {
    const tones = [
      '-f',
      'lavfi',
      '-i',
      'sine=300:d=1',
      '-f',
      'lavfi',
      '-i',
      'sine=900:d=1',
      '-map',
      '0',
      '-map',
      '1',
      '-c:a',
      'flac',
    ];
    const media = await remux('two.mka', tones);
    expect(toneLevel(await decodeSound(media, 0, 0.5), 300, 0, 0.5)).toBeGreaterThan(0.1);
    expect(toneLevel(await decodeSound(media, 0, 0.5, { audioTrack: 2 }), 900, 0, 0.5)).toBeGreaterThan(0.1);
    await expect(decodeSound(media, 0, 0.5, { audioTrack: 3 })).rejects.toThrow(
      /no sound track 3.\nChoose one of: 1 \(flac\), 2/,
    );
  });

  it('give silence where there is none', async () => {
    const samples = await decodeSound(
      await remux('mute.mp4', ['-i', at('plain.mp4'), '-an', '-c', 'copy']),
      1,
      0.5,
    );
    expect(samples).toEqual(new Float32Array(24_000));
  });
});

it.each([
  ['an MP4 with its index at the end', 'end.mp4', []],
  ['an MP4 with its index at the front', 'front.mp4', ['-movflags', '+faststart']],
  ['a Matroska file', 'cut.mkv', []],
])('refuses %s that is cut short', async (_, name, args) => {
  await remux(name, ['-i', at('plain.mp4'), '-c', 'copy', ...args]);
  const bytes = readFileSync(at(name));
  writeFileSync(at(name), bytes.subarray(0, bytes.length * 0.6));
  await expect(probeMedia(at(name))).rejects.toThrow(`${name} is truncated`);
});

it('measures a recording whose header gives no length', async () => {
  const { stdout } = await ffmpeg([
    '-i',
    at('plain.mp4'),
    '-c',
    'copy',
    '-live',
    '1',
    '-f',
    'matroska',
    'pipe:1',
  ]);
  writeFileSync(at('live.mkv'), stdout);
  expect(Math.abs((await probeMedia(at('live.mkv'))).durationMs - 4000)).toBeLessThan(80);
});

describeWithData('real recordings', () => {
  it.each([
    ['rotated.mp4', 1080, 1920, 24],
    ['variable-frame-rate.mp4', 3026, 1386, 30],
    ['wide-pixels.mp4', 1280, 360, 30],
    ['edit-list.mp4', 854, 480, 25],
    ['face-then-none-hevc.mov', 960, 540, 30],
    ['speaker-and-bystander.mp4', 320, 240, 30],
    ['silent-face-right.mp4', 640, 360, 24000 / 1001],
  ])('%s is shown at %i×%i and %d frames a second', async (name, width, height, fps) => {
    const { video } = await probeMedia(testData('media', name));
    expect([video.width, video.height, toFps(video.rate)]).toEqual([width, height, fps]);
  });
});
