import { expect, it, vi } from 'vitest';
import { scratch } from '../../src/testing/scratch.ts';
import { describeWithData, testData } from '../../src/testing/test-data.ts';
import { compose } from './compose.ts';
import { COMPOSITES } from './composites.ts';
import { evaluate, evaluatePicture } from './evaluate.ts';
import { footage } from './footage.ts';
import { recordings } from './recordings.ts';
import { stagedCase } from './staged/stagings.ts';

const at = scratch();
vi.stubEnv('REELWRIGHT_CACHE', at('cache'));

async function scoreComposite(name: string) {
  const composite = COMPOSITES.find((each) => each.name === name)!;
  return evaluate(await compose(composite, testData('media'), at()), at());
}

describeWithData('framing real faces', () => {
  it.each(['one-speaker-left.mp4', 'speaker-and-bystander.mp4'])(
    'holds one keyframe on the speaker of %s',
    async (name) => {
      const truth = recordings(testData('media')).find((each) => each.name === name)!;
      const { aimed, speakingFrames, clip } = await evaluate(truth, at());
      expect([aimed, clip.crop!.length]).toEqual([speakingFrames, 1]);
    },
  );

  it.each(['larger silent neighbour', 'walk across a stage, face 4%'])(
    'keeps the speaker in view: %s',
    async (name) => {
      const { aimed, speakingFrames } = await scoreComposite(name);
      expect(aimed / speakingFrames).toBeGreaterThan(0.95);
    },
  );

  it('switches within half a second of each turn, and never moves', async () => {
    const { switches, moves } = await scoreComposite('two in turn');
    expect(Math.max(...switches)).toBeLessThan(0.5);
    expect(moves).toBe(0);
  });

  it('cuts on the very frame of each shot cut, and knows a face that comes back', async () => {
    const { cutErrors, clip } = await scoreComposite('hard cuts');
    expect(cutErrors).toEqual([0, 0, 0]);
    expect(clip.crop!.map(({ faces }) => faces![0].id)).toEqual(['1', '2', '1', '3']);
  });
});

it.each(['slides, webcam box', 'cameras off', 'bordered', 'news'] as const)(
  'frames a drawn case: %s',
  async (name) => {
    expect((await evaluatePicture(await stagedCase(name, 1, at()), at())).faults).toEqual([]);
  },
);

describeWithData('framing real slides, screens and broadcasts', () => {
  it.each([
    'slides.mp4',
    'screencast.mp4',
    'burned-in-captions.mp4',
    'debate.mp4',
    'four-person-panel.mp4, banners',
  ])('has no fault in six seconds of %s', async (name) => {
    const truth = footage(testData()).find((each) => each.name === name)!;
    const range = { ...truth.range, endMs: truth.range.startMs + 6000 };
    expect((await evaluatePicture({ ...truth, range }, at())).faults).toEqual([]);
  });
});
