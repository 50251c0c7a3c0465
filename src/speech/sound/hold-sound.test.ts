import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { scratch } from '../../testing/scratch.ts';
import type { TimeRange } from '../../text/word.ts';
import { holdSound } from './hold-sound.ts';
import { within } from './ranges.ts';
import { SAMPLE_RATE, SAMPLES_PER_MS } from './read-sound.ts';

const at = scratch();
const SCALE = 2 ** 23;
let media: MediaInfo;

// Each sample holds its own number.
beforeAll(async () => {
  const source = `aevalsrc=n/${SCALE}:s=${SAMPLE_RATE}:d=200`;
  await ffmpeg(['-f', 'lavfi', '-i', source, '-c:a', 'pcm_f32le', fileArg(at('count.wav'))]);
  media = await probeMedia(at('count.wav'));
});

const range = (startMs: number, endMs: number): TimeRange => ({ startMs, endMs });
const numbersIn = (sound: Float32Array) => Array.from(sound, (sample) => sample * SCALE).join();
const numbersOf = (stretches: TimeRange[]) =>
  stretches
    .flatMap(({ startMs, endMs }) =>
      Array.from({ length: (endMs - startMs) * SAMPLES_PER_MS }, (_, n) => startMs * SAMPLES_PER_MS + n),
    )
    .join();

const WINDOWS = [
  [range(1000, 1200.5), range(1200.5, 1300), range(1700, 1900)],
  [range(2000, 2100), range(2500, 2800)],
  [range(190_000, 190_300), range(190_600, 190_900)],
];

it('gives the very samples of any part of an expected read', async () => {
  const read = holdSound(media, WINDOWS, {});
  const edge = fc.integer({ min: 0, max: 900 });
  for (const window of WINDOWS) {
    const parts = fc.tuple(edge, edge).map(([from, length]) => {
      const startMs = window[0].startMs + from;
      return within(window, range(startMs, startMs + length + 1));
    });
    await fc.assert(
      fc.asyncProperty(
        parts.filter(({ length }) => length > 0),
        async (part) => {
          expect(numbersIn(await read(part))).toBe(numbersOf(part));
        },
      ),
      { seed: 3, numRuns: 25 },
    );
  }
});

it('also reads what was not expected, and goes back to what was', async () => {
  const read = holdSound(media, WINDOWS, {});
  for (const stretches of [WINDOWS[2], [range(500, 600)], [range(1250, 1750)], WINDOWS[0]])
    expect(numbersIn(await read(stretches))).toBe(numbersOf(stretches));
});
