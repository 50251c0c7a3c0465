import { expect, it } from 'vitest';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { sceneryNotes, withScenery } from './with-scenery.ts';

const captions = [{ text: 'Hello', startMs: 0, endMs: 500 }];
const clip: ClipProps = {
  id: 'one',
  source: 'a.mp4',
  segments: [{ startMs: 0, endMs: 900 }],
  hook: { text: 'Why' },
  captions,
};
const box = { x: 0.1, y: 0.8, width: 0.8, height: 0.1 };
const subtitled = { areas: [{ kind: 'subtitles' as const, ...box }], doubts: [], isBlank: false };

it('keeps the areas that a clip came with', () => {
  const areas = [{ kind: 'logo' as const, ...box }];
  expect([withScenery(clip, subtitled).areas, withScenery({ ...clip, areas }, subtitled).areas]).toEqual([
    subtitled.areas,
    areas,
  ]);
});

it('makes an audiogram of a blank clip, with its hook as the title', () => {
  const made = withScenery(clip, { ...subtitled, isBlank: true });
  expect(made).toMatchObject({ audiogram: { title: 'Why' }, doubts: [{ kind: 'picture' }] });
  expect(made.hook).toBeUndefined();
});

it('suggests leaving captions out only for a clip that has them', () => {
  const notes = sceneryNotes([
    [clip, subtitled],
    [{ ...clip, id: 'two', captions: undefined }, subtitled],
  ]);
  expect(notes).toEqual([expect.stringMatching(/picture of one\. .*options\.captions: false/s)]);
});
