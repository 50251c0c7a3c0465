import { describe, expect, it } from 'vitest';
import { frameSize, safeArea } from '../geometry/aspect.ts';
import { intersection } from '../geometry/rect.ts';
import { measureLevels, type ReadSamples } from './measure-levels.ts';
import { placeAudiogram } from './place-audiogram.ts';

describe('measureLevels', () => {
  /** A low tone in the first second, silence in the second, and a high tone from then on. */
  const tones =
    (amplitude: number): ReadSamples =>
    async (first, samples, rate) =>
      Float32Array.from({ length: samples }, (_, index) => {
        const time = (first + index) / rate;
        return amplitude * Math.sin(2 * Math.PI * time * (time < 1 ? 150 : time < 2 ? 0 : 3000));
      });
  const ranges = [
    { from: 60, to: 90 },
    { from: 0, to: 70 },
  ];

  it('follows loudness and pitch frame by frame', async () => {
    const levels = await measureLevels(ranges, 30, tones(0.5));
    expect(Object.keys(levels)).toHaveLength(90);
    expect([29, 30, 59, 60].map((frame) => levels[frame][0] > 70)).toEqual([true, false, false, true]);
    const [low, high] = [2, 14];
    expect(levels[15][low] - levels[15][high]).toBeGreaterThan(70);
    expect(levels[75][high] - levels[75][low]).toBeGreaterThan(70);
    expect(Math.max(...levels[55])).toBe(0);
  });

  it('draws a quiet recording as tall as a loud one, and silence flat', async () => {
    expect((await measureLevels(ranges, 30, tones(0.02)))[15][0]).toBeGreaterThan(90);
    expect(Math.max(...Object.values(await measureLevels(ranges, 30, tones(0))).flat())).toBe(0);
  });
});

it.each(['9:16', '4:5', '1:1', '16:9', '21:9'] as const)('lays out %s with nothing overlapping', (aspect) => {
  const safe = safeArea(aspect);
  for (const y of [safe.y, safe.y + safe.height - 300]) {
    for (const art of [true, false]) {
      const captions = { ...safe, y, height: 300 };
      const places = placeAudiogram(frameSize(aspect), safe, captions, { art, heading: true, visual: true });
      const boxes = [captions, places.heading!, places.visual!, ...(art ? [places.art!] : [])];
      expect(intersection(places.heading!, safe)).toEqual(places.heading);
      for (const box of boxes) {
        expect(intersection(box, { x: 0, y: 0, ...frameSize(aspect) })).toEqual(box);
        expect(boxes.filter((other) => intersection(box, other))).toEqual([box]);
      }
    }
  }
});
