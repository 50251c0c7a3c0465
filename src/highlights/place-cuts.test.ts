import { expect, it } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { scratch } from '../testing/scratch.ts';
import { speak } from '../testing/speak.ts';
import { selectHighlights } from './select-highlights.ts';

const inScratch = scratch();
// The words run from 1 s to 3.64 s.
const transcript = speak('Cheap bread never pays the monthly rent.');
const limits = { count: 1, min: 2, max: 10 };

async function toneBetween(from: number, to: number, seconds = 6) {
  const file = inScratch(`${from}-${to}-${seconds}.wav`);
  await ffmpeg([
    '-f',
    'lavfi',
    '-i',
    `aevalsrc='0.3*sin(2*PI*300*t)*between(t,${from},${to})':d=${seconds}`,
    file,
  ]);
  return file;
}

it('leads in and out of the words', async () => {
  const [{ segments }] = await selectHighlights(transcript, { ...limits, durationMs: 6000 });
  expect(segments).toEqual([{ startMs: 800, endMs: 4040 }]);
});

it('moves the cuts out of sound that the transcript missed', async () => {
  const [{ segments }] = await selectHighlights(transcript, {
    ...limits,
    media: await toneBetween(0.7, 4.3),
  });
  expect(segments[0].startMs).toBeCloseTo(650, -2);
  expect(segments[0].endMs).toBeCloseTo(4350, -2);
});

it('lets the sound break neither the longest length nor the end of the recording', async () => {
  const [tight] = await selectHighlights(transcript, {
    ...limits,
    max: 3.3,
    media: await toneBetween(0.7, 4.3),
  });
  expect(tight.segments[0].endMs - tight.segments[0].startMs).toBeLessThanOrEqual(3255);
  const [short] = await selectHighlights(transcript, { ...limits, media: await toneBetween(1, 3.8, 3.8) });
  expect(short.segments[0].endMs).toBeLessThanOrEqual(3800);
});
