import { expect, it } from 'vitest';
import { ASPECTS, frameSize, safeArea, type Aspect } from '../src/clip/geometry/aspect.ts';
import { overlapShare } from '../src/clip/geometry/rect.ts';
import { matchPicture } from '../src/testing/match-picture.ts';
import { inkOf, spoken, testStage } from '../src/testing/test-stage.ts';
import type { FrameSetting } from './frame-props.ts';
import { TEMPLATES } from './index.ts';
import type { Style } from './style.ts';

const { drawLayers } = testStage();
const DESIGNS = TEMPLATES.filter(({ Frame }) => Frame);
/** Each design has its snapshot in one shape, and the designs take the three in turn. */
const SHAPES: Aspect[] = ['216x384', '384x216', '216x216'];

it.each(DESIGNS.map(({ name }, index) => [name, SHAPES[index % 3]]))(
  '%s looks like its snapshot',
  async (template, shape) => {
    const clip = {
      template,
      templateOptions: { show: 'The show' },
      captions: spoken([' Big', ' ideas', ' start', ' small']).map((word) => ({ ...word, speaker: 'A' })),
      hook: { text: 'What nobody tells you about how much a small cloud weighs' },
      lowerThirds: [{ name: 'Guest', title: 'Inventor', clipAtMs: 0 }],
    };
    const [layers] = await drawLayers(clip, [shape], [14]);
    await matchPicture(template, layers.flat());
  },
);

it.each(DESIGNS)('$name keeps its captions to the safe area', ({ areas, options }) => {
  for (const aspect of ASPECTS) {
    const setting = { ...frameSize(aspect), aspect, title: 'A title' } as FrameSetting;
    const { captions } = areas!({ ...setting, options: options.parse({}) as Style });
    // The box's margin and the first line's leading hold no letters.
    const lines = {
      x: captions!.x + 20,
      y: captions!.y + 20,
      width: captions!.width - 40,
      height: captions!.height - 40,
    };
    expect(overlapShare(lines, safeArea(aspect)), aspect).toBe(1);
  }
});

it("keeps a brand's white text readable on paper", async () => {
  const clip = {
    template: 'lecture',
    templateOptions: { color: 'white' },
    captions: spoken([' Big', ' ideas']),
  };
  const [[, [captions]]] = await drawLayers(clip, ['216x216'], [0]);
  expect(
    inkOf(captions, (red, green, blue, alpha) => alpha > 128 && red + green + blue < 90).count,
  ).toBeGreaterThan(20);
});
