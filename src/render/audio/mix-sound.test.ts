import { mkdirSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { measureLoudness } from '../../media/decode/measure-loudness.ts';
import { beeps, findBeeps } from '../../testing/numbered-recording.ts';
import { readSamples, toneLevel } from '../../testing/read-video.ts';
import { scratch } from '../../testing/scratch.ts';
import { checkClip } from '../check-clip.ts';
import { mixSound } from './mix-sound.ts';

const at = scratch();
const make = (name, sound) => ffmpeg(['-f', 'lavfi', '-i', sound, at(name)]);
const decibels = (a, b) => 20 * Math.log10(a / b);
let count = 0;

async function mix(fields) {
  const clip = { id: 'a', source: 'speech.wav', segments: [{ startMs: 0, endMs: 6000 }], ...fields };
  const workDir = at(`work${count++}`);
  mkdirSync(workDir);
  const file = `${workDir}/sound.m4a`;
  const checked = await checkClip(clip, { folder: at(), nameOf: String });
  await mixSound(checked, file, {
    workDir,
    signal: new AbortController().signal,
    onWarning: expect.unreachable,
  });
  return {
    samples: await readSamples(file),
    ...(await measureLoudness(['-i', fileArg(file)], { peak: 'true' })),
  };
}

beforeAll(async () => {
  await make('speech.wav', "aevalsrc='0.05*sin(2*PI*300*t)*between(t,2,3.5)':d=6");
  await make('music.flac', "aevalsrc='0.9*sin(2*PI*500*t)':d=1.03");
  await make('ping.wav', "aevalsrc='0.01*sin(2*PI*2000*t)':d=0.1");
});

it('loops and fades music, ducks it under speech, and keeps the loudness of the whole', async () => {
  const { samples, integrated, peak } = await mix({ sounds: [{ source: 'music.flac', fadeOutMs: 500 }] });
  const music = (from) => toneLevel(samples, 500, from, from + 0.1);
  const open = music(0.7);
  expect(decibels(music(2.6), open)).toBeCloseTo(-11, 0);
  expect(decibels(music(2.6), toneLevel(samples, 300, 2.6, 2.7))).toBeLessThan(-18);
  expect(decibels(music(5.2), open)).toBeCloseTo(0, 0);
  expect(Math.max(music(0), music(5.9))).toBeLessThan(open * 0.3);
  expect(Math.abs(integrated + 14)).toBeLessThanOrEqual(1);
  expect(peak).toBeLessThan(-1);
});

it('plays an effect once, at its moment of the source, and not if that is cut out', async () => {
  const { samples } = await mix({
    segments: [{ startMs: 4000, endMs: 6000 }],
    sounds: [5000, 1000].map((atMs) => ({ source: 'ping.wav', atMs })),
  });
  expect(findBeeps(samples).map((seconds) => seconds.toFixed(2))).toEqual(['1.00']);
});

it('ducks the recording under a voice, or leaves it out when muted', async () => {
  const sounds = [{ source: 'music.flac', role: 'voice', clipAtMs: 2700 }];
  const { samples } = await mix({ sounds });
  expect(decibels(toneLevel(samples, 300, 3, 3.3), toneLevel(samples, 300, 2.1, 2.4))).toBeCloseTo(-18, 0);
  expect(toneLevel(samples, 500, 4, 5)).toBeLessThan(0.001);
  expect(toneLevel((await mix({ sounds, muted: true })).samples, 300, 2.1, 2.4)).toBeLessThan(0.001);
});

it('replaces a censored word with a tone, at another loudness', async () => {
  const captions = [{ text: ' darn', startMs: 2500, endMs: 2800, censored: true }];
  const { samples, integrated } = await mix({ captions, bleep: true, loudness: -23 });
  expect(toneLevel(samples, 300, 2.5, 2.8)).toBeLessThan(0.001);
  expect(toneLevel(samples, 1000, 2.5, 2.8)).toBeGreaterThan(0.03);
  expect(toneLevel(samples, 300, 2.9, 3.2)).toBeGreaterThan(0.03);
  expect(Math.abs(integrated + 23)).toBeLessThanOrEqual(1);
});

it('reduces hiss without moving the sound', async () => {
  await make('hiss.wav', `${beeps(6).replace("':s", "+0.006*(random(0)-0.5)':s")}`);
  const noise = ({ samples }) => Math.hypot(...samples.subarray(4.2 * 48_000, 4.4 * 48_000));
  const [plain, clean] = [
    await mix({ source: 'hiss.wav' }),
    await mix({ source: 'hiss.wav', denoise: true }),
  ];
  expect(decibels(noise(clean), noise(plain))).toBeLessThan(-6);
  expect(Math.abs(findBeeps(clean.samples)[10] - 5)).toBeLessThan(0.003);
});

it('keeps sound in step at another speed', async () => {
  await make('beeps.wav', beeps(6));
  const { samples } = await mix({
    source: 'beeps.wav',
    segments: [{ startMs: 200, endMs: 5200, speed: 1.25 }],
  });
  const heard = findBeeps(samples);
  expect(heard).toHaveLength(10);
  heard.forEach((seconds, index) => expect(Math.abs(seconds - (0.3 + index / 2) / 1.25)).toBeLessThan(0.02));
});
