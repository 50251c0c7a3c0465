import { describe, expect, it } from 'vitest';
import { safeArea, type Aspect } from '../src/clip/aspect.ts';
import { matchPicture } from '../src/testing/match-picture.ts';
import { inkOf, isBlue, isRed, spoken, testStage } from '../src/testing/test-stage.ts';
import { TEMPLATES } from './index.ts';

const { drawLayers } = testStage();
/** The three aspects, at a quarter of their size. */
const ASPECTS: Aspect[] = ['270x480', '480x270', '270x270'];

describe.each(TEMPLATES.map(({ name }) => name))('%s', (template) => {
  it('looks like its snapshot', async () => {
    const captions = spoken([' Big', ' ideas', ' start', ' small']).map((word, index) => ({
      ...word,
      speaker: 'Guest',
      emphasis: index === 1,
    }));
    const lowerThirds = [{ name: 'Guest', title: 'Inventor', clipAtMs: 0 }];
    const [layers] = await drawLayers(
      { template, captions, hook: { text: 'A hook' }, lowerThirds },
      ['360x360'],
      [14],
    );
    await matchPicture(template, layers!.flat());
  });

  it('keeps long and wide text in the safe area of each aspect, and its layers apart', async () => {
    const clip = {
      template,
      captions: spoken(
        [' WOW', ' MAMMOTH', ' money', ' jumpy.', ' Donaudampfschifffahrtskapitänsmützenband'],
        133,
      ),
      hook: {
        text: 'What nobody ever tells you about how much a small cloud weighs, and why it matters '.repeat(2),
      },
      lowerThirds: [
        {
          name: 'Wolfeschlegelsteinhausenbergerdorff-Montgomery the Third',
          title: 'Head of '.repeat(9),
          clipAtMs: 0,
        },
      ],
    };
    // The first and third frame of a word are where entrances reach furthest.
    const drawn = await drawLayers(clip, ASPECTS, [0, 6, 12, 14, 18]);
    for (const [index, layers] of drawn.entries()) {
      const { x, y, width, height } = safeArea(ASPECTS[index]!);
      const inks = layers.map((stills) => stills.map((still) => inkOf(still)));
      expect(inks.map((frames) => frames.at(-1)!.count > 100)).toEqual([true, true, true]);

      const outside = inks.flat().filter(
        // At this size a box is rounded by up to a pixel.
        ({ left, top, right, bottom }) =>
          left < x - 1 || top < y - 1 || right > x + width || bottom > y + height,
      );
      expect(outside, ASPECTS[index]).toEqual([]);
      const rows = inks
        .map((frames) => [
          Math.min(...frames.map(({ top }) => top)),
          Math.max(...frames.map(({ bottom }) => bottom)),
        ])
        .sort((a, b) => a[0]! - b[0]!)
        .flat();
      expect(rows, ASPECTS[index]).toEqual(rows.toSorted((a, b) => a! - b!));
    }
  });
});

it.each(['pop', 'scale-settle'])('%s swells a word without touching the one before it', async (template) => {
  const templateOptions = {
    color: 'blue',
    accentColor: 'red',
    strokeColor: 'transparent',
    shadowColor: 'transparent',
    fontSize: 60,
    wordSpacing: 0,
  };
  const captions = spoken([' HIM', ' MAMMOTHS']);
  const [[stills]] = await drawLayers({ template, templateOptions, captions }, ['540x540'], [7, 8, 9, 16]);
  const lit = stills.map((still) => inkOf(still, isRed));
  expect(new Set(lit.map(({ left }) => left)).size).toBeGreaterThan(1);
  stills.forEach((still, frame) => expect(lit[frame].left).toBeGreaterThan(inkOf(still, isBlue).right + 1));
});

it('colours each speaker', async () => {
  const captions = spoken([' Yes', ' No']).map((word, index) => ({ ...word, speaker: 'AB'[index] }));
  const templateOptions = { speakerColors: ['red', 'blue'] };
  const [[stills]] = await drawLayers(
    { template: 'speakers', templateOptions, captions },
    ['270x270'],
    [3, 9],
  );
  expect(stills.map((still) => [isRed, isBlue].map((is) => inkOf(still, is).count > 100))).toEqual([
    [true, false],
    [false, true],
  ]);
});
