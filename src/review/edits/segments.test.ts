import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clipWords } from '../../clip/words/clip-words.ts';
import { clipSchema, type ClipProps } from '../../clip/schema/plan-schema.ts';
import { buildTimeline } from '../../clip/time/timeline.ts';
import { spokenWords } from '../../testing/spoken-words.ts';
import { buildScript, snapToWord, stepToWord } from './script.ts';
import {
  extendToPassage,
  includePassage,
  removeSegment,
  splitSegment,
  strikePassage,
  trimSegment,
} from './segments.ts';
import { correctWords, toggleStress, withCaptions } from './words.ts';

const recording = spokenWords('a b c d e f g h i j k l');
const clip: ClipProps = {
  id: 'one',
  source: 'talk.mp4',
  segments: [{ startMs: 900, endMs: 3400 }],
  captions: recording.slice(2, 7),
};
const scriptOf = (edited: ClipProps) => buildScript(edited, recording);
const said = (edited: ClipProps) =>
  clipWords(edited, buildTimeline(edited, 30))
    .flatMap(({ words }) => words.map(({ text }) => text))
    .join('')
    .trim();
const strike = (edited: ClipProps, first: number, last = first) =>
  strikePassage(edited, scriptOf(edited), { first, last });
const include = (edited: ClipProps, first: number, last = first) =>
  includePassage(edited, scriptOf(edited), { first, last });

describe('cutting by words', () => {
  test('striking cuts in the pauses, and putting back heals the cut', () => {
    const struck = strike(clip, 3, 4);
    expect(struck.segments).toEqual([
      { startMs: 900, endMs: 1400 },
      { startMs: 2400, endMs: 3400 },
    ]);
    expect(said(struck)).toBe('c f g');
    expect(include(struck, 3, 4)).toEqual(clip);
  });

  test('striking the first word leaves no scrap of silence, and the last word cannot go', () => {
    const early = { ...clip, segments: [{ startMs: 800, endMs: 3500 }] };
    expect(strike(early, 2).segments).toEqual([{ startMs: 1400, endMs: 3500 }]);
    expect(strike(clip, 2, 6)).toBe(clip);
  });

  test('a distant passage becomes a segment, and extending takes all between', () => {
    expect(said(include(clip, 9, 10))).toBe('c d e f g j k');
    expect(said(include(clip, 0))).toBe('a c d e f g');
    const extended = extendToPassage(clip, scriptOf(clip), { first: 9, last: 9 });
    expect([said(extended), extended.segments.length]).toEqual(['c d e f g h i j', 1]);
    expect(said(extendToPassage(clip, scriptOf(clip), { first: 0, last: 0 }))).toBe('a b c d e f g');
  });

  test('a correction comes back with its word', () => {
    const corrected = correctWords(clip, [recording[4]!], 'EEE');
    expect(said(include(strike(corrected, 4), 4))).toBe('c d EEE f g');
  });

  test('a dissolve stays with the start of a segment and a hold with its end', () => {
    const dressed = {
      ...clip,
      segments: [{ startMs: 900, endMs: 3400, crossfadeMs: 200, holdMs: 500, speed: 2 }],
    };
    expect(splitSegment(dressed, 0, 2000).segments).toEqual([
      { startMs: 900, endMs: 2000, crossfadeMs: 200, speed: 2 },
      { startMs: 2000, endMs: 3400, holdMs: 500, speed: 2 },
    ]);
  });

  test('a cut leaves no flash of the speaker who was cut', () => {
    const turns = [
      { atMs: 900, speaker: 'A' },
      { atMs: 1350, speaker: 'B' },
      { atMs: 2480, speaker: 'A' },
      { atMs: 2600, x: 0.2 },
    ];
    expect(strike({ ...clip, crop: turns }, 3, 4).crop!.map(({ atMs }) => atMs)).toEqual([
      900, 1400, 2400, 2600,
    ]);
  });

  test('segments of other recordings are left alone', () => {
    const intro = { source: 'intro.mp4', startMs: 0, endMs: 5000 };
    expect(strike({ ...clip, segments: [intro, ...clip.segments] }, 4).segments[0]).toBe(intro);
  });

  test('after any edits the clip is valid, and says just the words that were kept', () => {
    const index = fc.nat(recording.length - 1);
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.boolean(), index, index), { maxLength: 12 }), (edits) => {
        let edited = clip;
        let kept = [2, 3, 4, 5, 6];
        for (const [keeps, a, b] of edits) {
          const [first, last] = [Math.min(a, b), Math.max(a, b)];
          edited = (keeps ? include : strike)(edited, first, last);
          const next = [...recording.keys()].filter((at) =>
            first <= at && at <= last ? keeps : kept.includes(at),
          );
          if (next.length > 0) kept = next;
        }
        clipSchema.parse(edited);
        expect(said(edited)).toBe(
          kept
            .map((at) => recording[at]!.text)
            .join('')
            .trim(),
        );
      }),
      { seed: 9 },
    );
  });
});

describe('trimming', () => {
  const trim = (edge: 'start' | 'end', ms: number, edited = clip) =>
    trimSegment(edited, { index: 0, edge, ms }, { script: scriptOf(edited), durationMs: 6000.4 });

  test('outwards brings in captions, unless the clip has none', () => {
    expect(said(trim('end', 4400))).toBe('c d e f g h i');
    expect(trim('end', 4400, { ...clip, captions: undefined }).captions).toBeUndefined();
  });

  test('stays within the recording, and leaves something', () => {
    expect(trim('end', 99_000).segments[0]!.endMs).toBe(6000);
    expect(trim('start', -5).segments[0]!.startMs).toBe(0);
    expect(trim('start', 9000).segments[0]).toEqual({ startMs: 3300, endMs: 3400 });
    expect(removeSegment(clip, 0)).toBe(clip);
  });

  test('snaps and steps to the pauses beside words', () => {
    expect(snapToWord(recording, 1530, 'start', 300)).toBe(1400);
    expect(snapToWord(recording, 1530, 'start', 0)).toBe(1530);
    expect(stepToWord(recording, 1400, 'start', 1)).toBe(1900);
    expect(stepToWord(recording, 1400, 'end', -1)).toBe(900);
  });
});

describe('captions', () => {
  test('more or fewer words share the time of those they replace', () => {
    expect(correctWords(clip, [recording[3]!], ' in  to ').captions!.slice(1, 3)).toEqual([
      { text: ' in', startMs: 1500, endMs: 1650 },
      { text: ' to', startMs: 1650, endMs: 1800 },
    ]);
    expect(correctWords(clip, recording.slice(3, 5), 'one').captions![1]).toEqual({
      text: ' one',
      startMs: 1500,
      endMs: 2300,
    });
  });

  test('a word that is emptied stays out of the captions through later edits', () => {
    const removed = correctWords(clip, [recording[3]!], '');
    expect(said(extendToPassage(removed, scriptOf(removed), { first: 8, last: 8 }))).toBe('c e f g h i');
  });

  test('a word in several tokens is corrected whole, and Japanese gains no spaces', () => {
    const tokens = [
      { text: ' un', startMs: 1000, endMs: 1100 },
      { text: 'tied', startMs: 1100, endMs: 1300 },
      { text: '世界', startMs: 1500, endMs: 1800 },
    ];
    const split = { ...clip, captions: tokens };
    const script = buildScript(split, []);
    expect(said(correctWords(correctWords(split, [script[0]!], 'united'), [script[1]!], '正解'))).toBe(
      'united正解',
    );
  });

  test("reaches an aspect's own captions, and keeps a word's other fields", () => {
    const styled = { ...recording[3]!, style: { italic: true } };
    const edited = toggleStress({ ...clip, aspects: { '1:1': { captions: [styled] } } }, [recording[3]!]);
    expect(edited.aspects!['1:1']!.captions).toEqual([{ ...styled, emphasis: true }]);
    expect(toggleStress(edited, [edited.captions![1]!]).captions).toEqual(clip.captions);
  });

  test('a clip without captions gets those of its words', () => {
    expect(withCaptions({ ...clip, captions: undefined }, recording)).toEqual(clip);
  });
});
