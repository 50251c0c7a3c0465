import { expect, it } from 'vitest';
import { safeArea, type Aspect } from '../src/clip/geometry/aspect.ts';
import { inkOf, spoken, testStage } from '../src/testing/test-stage.ts';
import { TEMPLATES } from './index.ts';

const { drawLayers } = testStage();
/** The three aspects, at a quarter of their size. */
const ASPECTS: Aspect[] = ['270x480', '480x270', '270x270'];

it.each(TEMPLATES.filter(({ Frame }) => !Frame).map(({ name }) => name))(
  '%s keeps long text in the safe area of each aspect, and its layers apart',
  async (template) => {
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
  },
);
