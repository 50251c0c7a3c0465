import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Word } from '../../src/text/word.ts';
import { PACKAGE_ROOT } from '../../src/files/package-root.ts';
import { ffmpeg, fileArg } from '../../src/media/ffmpeg.ts';

const video = path.join(PACKAGE_ROOT, 'public/demo/demo.mp4');
const transcript = path.join(PACKAGE_ROOT, 'public/demo/demo.json');
const words: Word[] = JSON.parse(readFileSync(transcript, 'utf8'));

test('the demo is under 5 MB', () => {
  expect(statSync(video).size + statSync(transcript).size).toBeLessThan(5_000_000);
});

test('its transcript is the written conversation, in order', () => {
  const lines = readFileSync(path.join(import.meta.dirname, 'conversation.txt'), 'utf8')
    .trim()
    .split(/[\r\n]+/);
  const written = lines.flatMap((line) => {
    const [role, ...text] = line.split(' ');
    return text.map((word) => ({ text: ` ${word}`, speaker: role === 'Host:' ? 'A' : 'B' }));
  });
  expect(words).toMatchObject(written);
  const times = words.flatMap(({ startMs, endMs }) => [startMs, endMs]);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
});

test('its sound lies within its words', async () => {
  const { stdout } = await ffmpeg(['-i', fileArg(video), '-vn', '-ar', '8000', '-f', 's16le', '-']);
  const samples = new Int16Array(new Uint8Array(stdout).buffer);
  const energy = (part: Int16Array) => part.reduce((sum, sample) => sum + sample ** 2, 0);
  const inWords = words.map(({ startMs, endMs }) => energy(samples.subarray(startMs * 8, endMs * 8)));
  expect(Math.min(...inWords)).toBeGreaterThan(0);
  expect(inWords.reduce((a, b) => a + b) / energy(samples)).toBeGreaterThan(0.999);
});
