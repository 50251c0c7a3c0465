// Pictures and headers that mislead. Planning, the fast engine and the proxies read them through decodeVideo.
import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  decodeFrames,
  decodeNumbers,
  decodeSound,
  probeWithWarnings,
} from '../../testing/decode-recording.ts';
import { joinBytes, joinStreams } from '../../testing/join-recordings.ts';
import {
  beeps,
  countFrom,
  findBeeps,
  makeNumberedRecording,
  makeRecording,
  numberedPicture,
  PLAIN_H264,
} from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { describeWithData, testData } from '../../testing/test-data.ts';
import { ffmpeg } from '../ffmpeg.ts';
import { playsUnaided } from '../plays-unaided.ts';
import { findFfmpeg } from '../tools/find-ffmpeg.ts';
import { chooseSize } from './survey-sizes.ts';

const at = scratch();
const remux = async (name: string, args: string[]) => (await ffmpeg([...args, at(name)]), at(name));
const copy = (name: string, ...args: string[]) => remux(name, ['-i', at('plain.mp4'), '-c', 'copy', ...args]);
beforeAll(() => makeNumberedRecording(at('plain.mp4'), { seconds: 2 }));

describe('a size that changes', () => {
  async function record(name: string, pictures: string[], args: string[]) {
    const parts = [];
    for (const [index, picture] of pictures.entries())
      parts.push(await makeRecording(at(`${index}${name}`), picture, null, args));
    return probeWithWarnings(await joinStreams(at(name), parts, 1));
  }

  it.each([
    ['call.webm', ['-c:v', 'libvpx', '-deadline', 'realtime']],
    ['joined.mp4', PLAIN_H264],
    ['fields.ts', [...PLAIN_H264, '-flags', '+ildct']],
  ])('in %s gives every frame, at the largest size', async (name, args) => {
    const pictures = ['160x92', '320x184', '128x72'].map((size) => numberedPicture('30', 1, size));
    const { media, warnings } = await record(name, pictures, args);
    expect(await decodeNumbers(media, 20, 50)).toEqual(countFrom(20, 50).map((frame) => frame % 30));
    expect(warnings).toMatch(/changes size, so all of it is fitted to 320×184/);
    expect(playsUnaided(media)).toBe(false);
  });

  it('to another shape is centred between bars, not stretched', async () => {
    const pictures = ['160x90', '90x160', '160x90'].map((size) => `color=white:s=${size}:r=30:d=1`);
    const { media } = await record('turned.mkv', pictures, PLAIN_H264);
    const frames = await decodeFrames(media, 29, 32, 16, 9);
    const lit = (frame: number) => [1, 4, 7, 8, 11, 14].filter((x) => frames[frame](x, 4)[1] > 200);
    expect([lit(0).length, lit(1), lit(30), lit(31).length]).toEqual([6, [7, 8], [7, 8], 6]);
  });

  it('is not chosen for a moment of it', () => {
    const sizes = [...Array(11).fill({ width: 640, height: 360 }), { width: 3840, height: 2160 }];
    expect(chooseSize(sizes).width).toBe(640);
  });
});

it.each([
  ['cover.mkv', 'mjpeg'],
  ['cover.mp4', 'libx264'],
])('a cover that is the first stream of %s is passed over', async (name, codec) => {
  const cover = ['-f', 'lavfi', '-i', 'color=red:s=400x400:r=25:d=0.04', '-i', at('plain.mp4')];
  const file = await remux(name, [...cover, '-map', '0', '-map', '1', '-c', 'copy', '-c:v:0', codec]);
  const { media } = await probeWithWarnings(file);
  expect([await decodeNumbers(media, 40, 3), playsUnaided(media)]).toEqual([[40, 41, 42], false]);
});

describe('time stamps', () => {
  it.each([
    ['restart', '0'],
    ['leap', '900'],
  ])('that %s in a transport stream are made to run on', async (name, offset) => {
    const parts = [await copy(`${name}0.ts`), await copy(`${name}1.ts`, '-output_ts_offset', offset)];
    const { media, warnings } = await probeWithWarnings(joinBytes(at(`${name}.ts`), parts));
    expect([media.file, warnings]).toEqual([at(`${name}.ts`), expect.stringMatching(/time stamps jump/)]);
    expect(Math.abs(media.durationMs - 4000)).toBeLessThan(150);
    // The second part's sound is still in step with its picture.
    const numbers = await decodeNumbers(media, 80, 30);
    expect(numbers).toEqual(countFrom(numbers[0], 30));
    const [beep] = findBeeps(await decodeSound(media, 80 / 30, 0.5));
    expect(Math.abs(beep - numbers.indexOf(30) / 30)).toBeLessThan(0.02);
  });

  it('that restart in another container are reported, with the cure', async () => {
    const part = await copy('part.mkv', '-live', '1');
    const { warnings } = await probeWithWarnings(joinBytes(at('twice.mkv'), [part, part]));
    expect(warnings).toMatch(/time stamps restart.*ffmpeg -f concat/);
  });

  it('that run on need no word', async () => {
    expect((await probeWithWarnings(await copy('whole.ts'))).warnings).toBe('');
  });
});

describe('a header that overstates the length', () => {
  const inMp4 = (bytes: Buffer) => {
    for (const box of ['mvhd', 'mdhd']) {
      const duration = bytes.indexOf(box) + 20;
      bytes.writeUInt32BE(bytes.readUInt32BE(duration) * 3, duration);
    }
  };
  const inMatroska = (bytes: Buffer) => bytes.writeDoubleBE(6000, bytes.indexOf('448988', 'hex') + 3);

  it.each([
    ['long.mp4', inMp4],
    ['long.mkv', inMatroska],
  ])('of %s is no reason to refuse it', async (name, overstate) => {
    const bytes = readFileSync(await copy(name));
    overstate(bytes);
    writeFileSync(at(name), bytes);
    const { media, warnings } = await probeWithWarnings(at(name));
    expect(Math.abs(media.durationMs - 2000)).toBeLessThan(60);
    // Later versions of ffmpeg take an MP4's length from its tracks, and never see the fault.
    if (name === 'long.mkv') expect(warnings).toMatch(/header says 6\.0 s, but its data ends at 2\.0 s/);
  });

  describeWithData('in a real recording', () => {
    it('is no reason either', async () => {
      const { media } = await probeWithWarnings(testData('footage', 'pillarbox.mp4'));
      expect(Math.abs(media.durationMs - 10_000)).toBeLessThan(100);
    });
  });
});

it('a container’s crop is applied if ffmpeg knows of it, and the picture is not stretched', async () => {
  const picture = 'color=black:s=128x64:r=30:d=0.2,drawbox=32:0:64:64:white:fill';
  const file = await makeRecording(at('clap.mov'), picture, beeps(0.2));
  // Writes a clean aperture of 64×64 into the description of the picture.
  const bytes = readFileSync(file);
  const clap = Buffer.alloc(40);
  [40, 0x636c6170, 64, 1, 64, 1, 0, 1, 0, 1].forEach((value, index) => clap.writeUInt32BE(value, 4 * index));
  const moov = bytes.lastIndexOf('moov');
  for (const box of ['moov', 'trak', 'mdia', 'minf', 'stbl', 'stsd', 'avc1']) {
    const size = bytes.indexOf(box, moov) - 4;
    bytes.writeUInt32BE(bytes.readUInt32BE(size) + clap.length, size);
  }
  const place = bytes.indexOf('avcC', moov) - 4;
  writeFileSync(file, Buffer.concat([bytes.subarray(0, place), clap, bytes.subarray(place)]));

  const { media } = await probeWithWarnings(file);
  const [pixel] = await decodeFrames(media, 0, 1, 8, 8);
  const isCropped = (await findFfmpeg()).major >= 7;
  expect([media.video.width, pixel(0, 4)[1] > 200]).toEqual(isCropped ? [64, true] : [128, false]);
});
