import { expect, it } from 'vitest';
import { matchPicture } from '../src/testing/match-picture.ts';
import { inkOf, isBlue, isRed, spoken, testStage } from '../src/testing/test-stage.ts';
import { TEMPLATES } from './index.ts';

const { drawLayers } = testStage();

it.each(TEMPLATES.filter(({ Frame }) => !Frame).map(({ name }) => name))(
  '%s looks like its snapshot',
  async (template) => {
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
  },
);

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
