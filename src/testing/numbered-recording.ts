import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { BT709_ARGS } from '../render/encoding.ts';
import { readFrames } from './read-video.ts';

const BITS = 9;
export const BEEP_EVERY_SECONDS = 0.5;

/** A lavfi picture whose frame number is drawn as nine bands, the lowest bit on top, so that it survives any crop. */
export const numberedPicture = (rate: string, seconds: number, size = '320x180') =>
  `color=black:s=2x${BITS * 2}:r=${rate}:d=${seconds},geq=lum='16+219*mod(floor(N/pow(2,floor(Y/2))),2)':cb=128:cr=128,scale=${size}:flags=neighbor,setsar=1`;

/** Lavfi sound with a 40 ms beep that starts exactly on each half second. */
export const beeps = (seconds: number, sampleRate = 44_100) =>
  `aevalsrc='0.3*sin(2*PI*1000*t)*lt(mod(t,${BEEP_EVERY_SECONDS}),0.04)':s=${sampleRate}:d=${seconds}`;

export const PLAIN_H264 = [
  '-c:v',
  'libx264',
  '-preset',
  'veryfast',
  '-g',
  '45',
  '-pix_fmt',
  'yuv420p',
  ...BT709_ARGS,
];

export async function makeRecording(file: string, picture: string, sound: string | null, args = PLAIN_H264) {
  const inputs = [picture, sound].flatMap((source) => (source ? ['-f', 'lavfi', '-i', source] : []));
  await ffmpeg([...inputs, ...args, fileArg(file)]);
  return file;
}

export const makeNumberedRecording = (file: string, { rate = '30', seconds = 10, args = PLAIN_H264 } = {}) =>
  makeRecording(file, numberedPicture(rate, seconds), beeps(seconds), args);

/** The number in each frame, read at the left edge, where no text is drawn. */
export async function readFrameNumbers(file: string) {
  const frames = await readFrames(file, {
    filters: `crop=16:ih:4:0,scale=2:${BITS * 4}:flags=area`,
    width: 2,
    height: BITS * 4,
  });
  return frames.map((frame) => numberIn((bit) => frame.at(0, bit * 4 + 2)[1]!));
}

export const numberIn = (brightnessOf: (bit: number) => number) =>
  Array.from({ length: BITS }, (_, bit) => (brightnessOf(bit) > 127 ? 2 ** bit : 0)).reduce((a, b) => a + b);

/** When each beep starts, in seconds. */
export function findBeeps(samples: Float32Array, sampleRate = 48_000) {
  const threshold = samples.reduce((most, sample) => Math.max(most, sample), 0) / 3;
  const starts: number[] = [];
  let lastLoud = -Infinity;
  samples.forEach((sample, index) => {
    if (Math.abs(sample) < threshold || threshold < 0.001) return;
    if (index - lastLoud > sampleRate * 0.03) starts.push(index / sampleRate);
    lastLoud = index;
  });
  return starts;
}

export const countFrom = (first: number, length: number) =>
  Array.from({ length }, (_, index) => first + index);
