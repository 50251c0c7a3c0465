import { expect, test } from 'vitest';
import type { Draft } from '../protocol.ts';
import { addClip, dropClip, keepClip, moveClip, restyleAll, updateClip, withDistinctIds } from './clips.ts';
import { record, redo, startHistory, undo } from './history.ts';

const clipNamed = (id: string) => ({ id, source: 'talk.mp4', segments: [{ startMs: 0, endMs: 1000 }] });
const draft: Draft = {
  plan: { $schema: 'plan.schema.json', version: 1, clips: ['a', 'b', 'c'].map(clipNamed) },
  dropped: [],
};
const ids = ({ plan, dropped }: Draft) =>
  [plan.clips, dropped].map((clips) => clips.map(({ id }) => id).join(' '));

test('clips are dropped, kept and moved, and the rest of the plan stays', () => {
  const dropped = dropClip(draft, 'a');
  expect(ids(dropped)).toEqual(['b c', 'a']);
  expect(moveClip(keepClip(dropped, 'a'), 'a', -4)).toEqual(draft);
});

test('no two clips share an id, in any case', () => {
  expect(ids(addClip(dropClip(draft, 'a'), clipNamed('A')))).toEqual(['b c A-2', 'a']);
  expect(ids(withDistinctIds({ ...draft, dropped: [clipNamed('b')] }))).toEqual(['a b c', 'b-2']);
});

test('a style goes to every clip, in place of its own options', () => {
  const mixed = updateClip(draft, 'b', (clip) => ({
    ...clip,
    template: 'neon',
    templateOptions: { lines: 1 },
  }));
  const { clips } = restyleAll(mixed, { ...clipNamed('a'), template: 'clean' }).plan;
  expect(clips[1]).toEqual({ ...clipNamed('b'), template: 'clean' });
});

test('an edit that changes nothing is no step, and a gesture is one', () => {
  const start = startHistory(draft);
  expect(
    record(
      start,
      moveClip(
        updateClip(draft, 'a', (clip) => clip),
        'a',
        0,
      ),
    ),
  ).toBe(start);

  const dragged = record(record(startHistory(0), 1, 'drag'), 2, 'drag');
  expect([undo(dragged).present, redo(undo(dragged)).present]).toEqual([0, 2]);
  expect(record(undo(dragged), 5, 'drag')).toMatchObject({ past: [0], future: [] });
});
