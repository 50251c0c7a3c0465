import sharp from 'sharp';
import { beforeAll, expect, it } from 'vitest';
import { frameSize, type Aspect } from '../src/clip/geometry/aspect.ts';
import { difference, readFrames } from '../src/testing/read-video.ts';
import { scratch } from '../src/testing/scratch.ts';
import { testRenderer } from '../src/testing/test-renderer.ts';
import { spoken } from '../src/testing/test-stage.ts';
import { TEMPLATES } from './index.ts';

const at = scratch();
const { render } = testRenderer(at());
/** The three aspects, at a quarter of their size. */
const aspect: Aspect[] = ['270x480', '480x270', '270x270'];
/** Of 255, in the worst 12-pixel block. Edges of letters differ by up to 13, and a missing word by 100. */
const TOLERANCE = 16;

// A still, since footage has a parity test of its own and decoding it is much of the cost.
beforeAll(() =>
  sharp({ create: { width: 320, height: 180, channels: 3, background: '#5d6673' } }).toFile(at('ground.png')),
);

it.each(TEMPLATES.filter(({ Frame }) => !Frame).map(({ name }) => name))(
  '%s is the same in both engines and every aspect',
  async (template) => {
    const clip = {
      source: 'ground.png',
      segments: [{ startMs: 0, endMs: 133 }],
      template,
      captions: spoken([' Bright', ' ideas'], 67),
      hook: { text: 'Two engines' },
      lowerThirds: [{ name: 'Host', title: 'Presenter', clipAtMs: 0 }],
      progressBar: {},
    };
    const fast = await render(clip, { aspect, quality: 'high' });
    const remotion = await render(clip, { aspect, quality: 'high', engine: 'remotion' });
    for (const each of aspect) {
      const [frames, reference] = await Promise.all(
        [fast, remotion].map((first) => readFrames(first.replace(aspect[0], each), frameSize(each))),
      );
      expect([frames.length, reference.length]).toEqual([4, 4]);
      const worst = Math.max(...frames.map((frame, index) => difference(frame, reference[index]).worst));
      expect(worst, each).toBeLessThan(TOLERANCE);
      expect(difference(frames[0], frames[3]).worst, 'something moves').toBeGreaterThan(2 * TOLERANCE);
    }
  },
);
