import { expect, test } from 'vitest';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { buildTimeline, framesOf } from '../../clip/time/timeline.ts';
import { setTemplateOption, updateAspectField } from './aspect-fields.ts';
import { retime, startingAt } from './placed.ts';

const clip: ClipProps = {
  id: 'one',
  source: 'talk.mp4',
  segments: [
    { startMs: 10_010, endMs: 12_000 },
    { startMs: 30_000, endMs: 32_000, speed: 2 },
    { startMs: 11_000, endMs: 12_000, holdMs: 500 },
    { startMs: 0, endMs: 1000, source: 'outro.mp4' },
  ],
};
const timeline = buildTimeline(clip, 30_000 / 1001);

test('something can be started on any frame, through cuts, repeats, speed and holds', () => {
  for (let frame = 0; frame < timeline.durationInFrames; frame++) {
    expect(framesOf(startingAt(clip, timeline, frame), timeline, 1)?.from).toBe(frame);
  }
});

test('it is tied to the words where it can be', () => {
  expect(Object.keys(startingAt(clip, timeline, 70))).toEqual(['atMs']);
  expect(Object.keys(startingAt(clip, timeline, 100))).toEqual(['clipAtMs']);
});

test('an end card that is moved still counts from the end, and music stays music', () => {
  const frames = { from: 120, to: 150 };
  const card = retime({ clipAtMs: -1000 }, frames, clip, timeline);
  expect(card.clipAtMs).toBeLessThan(0);
  expect(framesOf(card, timeline, 1)).toEqual(frames);
  expect(retime({ source: 'bed.mp3', durationMs: 900 }, frames, clip, timeline)).toMatchObject({
    role: 'music',
  });
});

test("a change goes to the aspect's own field where it has one", () => {
  const own = { ...clip, hook: { text: 'All' }, aspects: { '1:1': { hook: { text: 'Square' } } } };
  expect(updateAspectField(own, '1:1', 'hook', () => undefined)).toEqual({
    ...own,
    aspects: { '1:1': { hook: null } },
  });
  expect(updateAspectField(own, '9:16', 'hook', () => ({ text: 'New' }))).toEqual({
    ...own,
    hook: { text: 'New' },
  });
});

test('the last option that is reset takes the field with it', () => {
  const sized = setTemplateOption(clip, '9:16', 'fontSize', 90);
  expect(sized.templateOptions).toEqual({ fontSize: 90 });
  expect(setTemplateOption(sized, '9:16', 'fontSize', undefined)).toEqual(clip);
});
