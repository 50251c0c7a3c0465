import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Draft } from '../protocol.ts';
import { addClip, allClips, dropClip, findClip, idsOf, keepClip, moveClip, updateClip } from './clips.ts';
import { mergeDrafts } from './merge.ts';

const clipNamed = (id: string) => ({ id, source: 'talk.mp4', segments: [{ startMs: 0, endMs: 1000 }] });
const origin: Draft = { plan: { version: 1, clips: ['a', 'b', 'c', 'd'].map(clipNamed) }, dropped: [] };
const titled = (draft: Draft, id: string, title: string) =>
  updateClip(draft, id, (clip) => ({ ...clip, title }));

test('changes to different clips all survive, whatever they are', () => {
  const edits = (ids: string[], added: string) =>
    fc
      .array(fc.tuple(fc.constantFrom(...ids), fc.nat(4), fc.nat(3)), { maxLength: 6 })
      .map((steps) =>
        steps.reduce(
          (draft, [id, kind, to]) =>
            [
              titled(draft, id, `${to}`),
              dropClip(draft, id),
              keepClip(draft, id),
              moveClip(draft, id, to),
              addClip(draft, clipNamed(added)),
            ][kind]!,
          origin,
        ),
      );
  fc.assert(
    fc.property(edits(['a', 'b'], 'm'), edits(['c', 'd'], 't'), fc.boolean(), (mine, theirs, isSaved) => {
      const { clashes, apply } = mergeDrafts({ origin, saved: isSaved ? mine : origin, mine, theirs });
      // Their version only takes back what was saved, which may be meant.
      fc.pre(!isSaved || JSON.stringify([findClip(theirs, 'c'), findClip(theirs, 'd')]).includes('title'));
      const merged = apply(mine);
      expect(clashes).toEqual([]);
      expect(idsOf(allClips(merged)).sort()).toEqual(
        [...new Set(idsOf([mine, theirs].flatMap(allClips)))].sort(),
      );
      for (const { id } of allClips(merged)) {
        const owner = /^[abm]/.test(id) ? mine : theirs;
        expect(findClip(merged, id)).toEqual(findClip(owner, id));
        expect(idsOf(merged.dropped).includes(id)).toBe(idsOf(owner.dropped).includes(id));
      }
    }),
    { seed: 20 },
  );
});

test('only a clip that both changed is decided by the winner', () => {
  const mine = titled(titled(origin, 'a', 'mine'), 'b', 'mine');
  const versions = {
    origin,
    saved: origin,
    mine,
    theirs: titled(titled(origin, 'a', 'theirs'), 'c', 'theirs'),
  };
  const titles = (winner: 'mine' | 'theirs') =>
    mergeDrafts(versions, winner)
      .apply(mine)
      .plan.clips.map(({ title }) => title);
  expect(mergeDrafts(versions).clashes).toEqual(['a']);
  expect(titles('mine')).toEqual(['mine', 'mine', 'theirs', undefined]);
  expect(titles('theirs')).toEqual(['theirs', 'mine', 'theirs', undefined]);
});

test('a change on top of a saved edit is taken, and one that only takes it back is asked about', () => {
  const mine = titled(origin, 'a', 'mine');
  const clashesWith = (theirs: Draft) => mergeDrafts({ origin, saved: mine, mine, theirs }).clashes;
  expect(clashesWith(updateClip(mine, 'a', (clip) => ({ ...clip, grade: 'warm' })))).toEqual([]);
  expect(clashesWith(origin)).toEqual(['a']);
});

test('clips that are kept again go back where they were, in any order', () => {
  const dropped = ['b', 'a', 'c'].reduce(dropClip, origin);
  expect(['c', 'a', 'b'].reduce(keepClip, dropped)).toEqual(origin);
});
