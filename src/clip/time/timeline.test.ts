import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clipWords } from '../words/clip-words.ts';
import { buildScene } from '../scene.ts';
import { buildTimeline, framesOf, nearestFrame, sourceFrameAt, sourceRange, toClipMs } from './timeline.ts';

const SEEDED = { seed: 7, numRuns: 150 };
const rate = fc.constantFrom(24000 / 1001, 25, 30000 / 1001, 30, 60);
const segment = fc
  .record(
    {
      startMs: fc.nat(10_000_000),
      length: fc.integer({ min: 1, max: 4000 }),
      speed: fc.constantFrom(0.25, 0.7, 1.1, 1.5, 4),
      loop: fc.integer({ min: 1, max: 3 }),
      holdMs: fc.nat(500),
      crossfadeMs: fc.nat(3000),
    },
    { requiredKeys: ['startMs', 'length'] },
  )
  .map(({ length, ...rest }) => ({ ...rest, endMs: rest.startMs + length }));
const segments = fc.array(segment, { minLength: 1, maxLength: 8 });
const timelineOf = (cut, fps = 30) => buildTimeline({ source: 'a', segments: cut }, fps);

it('covers the clip with spans, none empty, that play only their own frames', () => {
  fc.assert(
    fc.property(segments, rate, (cut, fps) => {
      const { spans, durationInFrames } = timelineOf(cut, fps);
      expect([...spans.map(({ from }) => from), durationInFrames]).toEqual([0, ...spans.map(({ to }) => to)]);
      for (const [index, span] of spans.entries()) {
        const played = sourceRange(span, { from: span.from, to: span.to + span.tail });
        const first = nearestFrame(span.segment.startMs, fps);
        expect(span.to).toBeGreaterThan(span.from);
        expect(played.from).toBeGreaterThanOrEqual(first);
        expect(played.to).toBeLessThanOrEqual(Math.max(first + 1, nearestFrame(span.segment.endMs, fps)));
        expect(span.to + span.tail).toBeLessThanOrEqual(spans[index + 1]?.to ?? durationInFrames);
      }
    }),
    SEEDED,
  );
});

it('takes a moment to the frame that shows it', () => {
  fc.assert(
    fc.property(segment, rate, fc.nat(100), (one, fps, percent) => {
      const [span] = timelineOf([one], fps).spans;
      const frame = Math.floor(((span.to - 1) * percent) / 100);
      const shownMs = (sourceFrameAt(span, frame) * 1000) / fps;
      const back = (toClipMs(span, shownMs, fps) * fps) / 1000;
      expect(frame - back).toBeGreaterThan(-0.001);
      expect(frame - back).toBeLessThan(1 / span.speed);
    }),
    SEEDED,
  );
});

it('fires an overlay the first time its moment plays, and not if it is cut out', () => {
  const timeline = timelineOf([
    { startMs: 5000, endMs: 6000 },
    { startMs: 1000, endMs: 2000, loop: 2 },
  ]);
  const frames = (placed) => framesOf(placed, timeline, 500);
  expect(frames({ atMs: 1500 })).toEqual({ from: 45, to: 60 });
  expect(frames({ atMs: 3000 })).toBeNull();
  expect(frames({ clipAtMs: 2800 })).toEqual({ from: 84, to: 90 });
  expect(frames({ clipAtMs: -1000 })).toEqual({ from: 60, to: 90 });
  expect(frames({})).toEqual({ from: 0, to: 90 });
});

it('keeps every window of the camera inside the source and of the right shape', () => {
  const fraction = fc.double({ min: 0, max: 1, noNaN: true });
  const keyframe = fc.record({
    atMs: fc.nat(1000),
    x: fraction,
    y: fraction,
    zoom: fc.double({ min: 1, max: 3, noNaN: true }),
    transition: fc.constantFrom('cut', 'linear', 'ease'),
  });
  const footage = { a: { width: 1920, height: 1080, fps: 30, files: [] } };
  fc.assert(
    fc.property(
      fc.array(keyframe, { maxLength: 4 }),
      fc.constantFrom('9:16', '16:9', '1:1', '4:5'),
      fc.nat(29),
      (crop, aspect, frame) => {
        const effects = [{ type: 'zoom', amount: 1.4, clipAtMs: 400 }];
        const scene = buildScene(
          { id: 'a', source: 'a', segments: [{ startMs: 0, endMs: 1000 }], crop, effects },
          aspect,
          footage,
        );
        const { x, y, width, height } = scene.pictureAt(frame).panes[0].from;
        expect(Math.min(x, y, 1920 - x - width, 1080 - y - height)).toBeGreaterThan(-0.001);
        expect(width / height / (scene.size.width / scene.size.height)).toBeCloseTo(1, 1);
      },
    ),
    SEEDED,
  );
});

it("captions a voice-over in place of the recording's words, and none while a frame is held", () => {
  const word = (text, startMs) => ({ text: ` ${text}`, startMs, endMs: startMs + 400 });
  const clip = {
    source: 'a',
    segments: [{ startMs: 10_000, endMs: 16_000, speed: 2, holdMs: 1000 }],
    captions: [word('first', 10_000), word('hidden', 12_200), word('last', 15_000)],
    sounds: [
      { source: 'v', role: 'voice', clipAtMs: 1000, captions: [word('spoken', 0), word('over', 400)] },
    ],
  };
  const spans = clipWords(clip, buildTimeline(clip, 30));
  expect(spans.map(({ words }) => words.map(({ text, startMs }) => `${text.trim()} ${startMs}`))).toEqual([
    ['first 0', 'spoken 1000', 'over 1400', 'last 2500'],
    [],
  ]);
});
