import { expect, it } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import {
  beeps,
  countFrom,
  makeRecording,
  numberedPicture,
  PLAIN_H264,
  readFrameNumbers,
} from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { joinParts } from './join-parts.ts';

const at = scratch();

// With no graphics card to test on, x264 with other settings stands in for an encoder whose headers vary.
async function join(name: string, settings: string[]) {
  const parts = [];
  for (const [index, params] of settings.entries()) {
    const args = [...PLAIN_H264, '-x264-params', params];
    const file = await makeRecording(at(`${name}${index}.mp4`), numberedPicture('30', 0.5), null, args);
    parts.push({ file, frames: 15 });
  }
  await joinParts(at(`${name}.mp4`), {
    parts,
    sound: await makeRecording(at('sound.m4a'), beeps(1), null, []),
    rate: { numerator: 30, denominator: 1 },
    encoding: { quality: 'draft', encoder: 'nvenc' },
    workDir: at(),
    signal: new AbortController().signal,
  });
  return at(`${name}.mp4`);
}

it('joins parts whose headers differ, frame for frame', async () => {
  const file = await join('unlike', ['cabac=1:crf=20', 'cabac=0:crf=30:bframes=0']);
  expect(await readFrameNumbers(file)).toEqual([...countFrom(0, 15), ...countFrom(0, 15)]);
});

it('copies parts whose headers are the same', async () => {
  const pixels = async (file: string) =>
    String((await ffmpeg(['-i', file, '-an', '-frames:v', '15', '-f', 'md5', '-'])).stdout);
  expect(await pixels(await join('alike', ['crf=35', 'crf=35']))).toBe(await pixels(at('alike0.mp4')));
});
