import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatClock } from '../clock.ts';
import { formatTranscript } from '../format-transcript.ts';
import { parseTranscript } from '../parse-transcript.ts';
import { transcriptFromWords } from '../transcript-from-words.ts';
import type { Transcript } from '../transcript.ts';
import { fixTranscript } from './fix-transcript.ts';
import { lintTranscript } from './lint-transcript.ts';
import { mergeTranscripts } from './merge-transcripts.ts';
import { rebreakTranscript } from './rebreak-transcript.ts';
import { shiftTranscript } from './shift-transcript.ts';
import { sliceTranscript } from './slice-transcript.ts';
import { splitTranscript } from './split-transcript.ts';

type Row = [startMs: number, endMs: number, text: string];
const subtitles = (...rows: Row[]) =>
  parseTranscript(
    rows.map(([start, end, text]) => `${formatClock(start)} --> ${formatClock(end)}\n${text}\n\n`).join(''),
  );
const rowsOf = ({ cues }: Transcript) => cues.map(({ startMs, endMs, text }) => [startMs, endMs, text]);
const shown = ({ cues }: Transcript) =>
  cues
    .map(({ text }) => text)
    .join('')
    .replace(/\s/g, '');
const said = ({ words }: Transcript) => words.map(({ text }) => text);

const RUNS = { seed: 1, numRuns: 100 };
const anySubtitles = fc
  .array(
    fc.tuple(
      fc.integer({ min: 0, max: 2000 }),
      fc.integer({ min: 100, max: 9000 }),
      fc.array(
        fc.constantFrom('a', 'word', 'longer,', 'sentence.', 'international', '<i>aside</i>', '[sigh]'),
        { maxLength: 25 },
      ),
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((parts) => {
    let at = 0;
    return subtitles(
      ...parts.map(([gap, length, words]): Row => [(at += gap), (at += length), ['so', ...words].join(' ')]),
    );
  });

describe('shift', () => {
  const source = subtitles([1000, 2000, 'One two'], [100_000, 101_000, 'Three four']);

  test('by an offset, a frame rate or two anchors', () => {
    expect(shiftTranscript(source, { byMs: 250 }).words[0].startMs).toBe(1250);
    expect(shiftTranscript(source, { fromFps: 25, toFps: 23.976 }).cues[1].startMs).toBe(104_271);
    const anchors = [
      { fromMs: 1000, toMs: 3000 },
      { fromMs: 100_000, toMs: 201_000 },
    ];
    expect(rowsOf(shiftTranscript(source, { anchors }))).toEqual([
      [3000, 5000, 'One two'],
      [201_000, 203_000, 'Three four'],
    ]);
    expect(() => shiftTranscript(source, { anchors: [anchors[0], anchors[0]] })).toThrow(
      'two different moments',
    );
  });

  test('says what falls off the start', () => {
    const warnings: string[] = [];
    expect(
      rowsOf(shiftTranscript(source, { byMs: -100_500, onWarning: (message) => warnings.push(message) })),
    ).toEqual([[0, 500, 'Three four']]);
    expect(warnings).toEqual([expect.stringContaining('1 cue(s)')]);
  });

  test("keeps a file's own styles and positions", () => {
    const files = {
      ass: '[Script Info]\nTitle: Mine\n\n[V4+ Styles]\nFormat: Name, Fontname\nStyle: Sign,Futura\n\n[Events]\nFormat: Layer, Start, End, Style, Text\nDialogue: 2,0:00:01.00,0:00:03.00,Sign,{\\pos(1,2)}Well, yes\n',
      vtt: 'WEBVTT\n\nSTYLE\n::cue(.red) { color: red }\n\n00:00:01.000 --> 00:00:03.000 align:start\n<c.red>Well, yes</c>\n',
      srt: '1\n00:00:01,000 --> 00:00:03,000\n{\\an8}<font color="red">Well, yes</font>\n\n',
    };
    for (const [format, text] of Object.entries(files)) {
      expect(formatTranscript(shiftTranscript(parseTranscript(text), { byMs: 1000 }), { format })).toBe(
        text.replace(':01', ':02').replace(':03', ':04'),
      );
    }
  });
});

test('slice cuts between timed words, and keeps an untimed cue whole', () => {
  const timed = transcriptFromWords(
    ['one', 'two', 'three'].map((text, index) => ({ text, startMs: index * 500, endMs: index * 500 + 400 })),
  );
  expect(rowsOf(sliceTranscript(timed, { startMs: 450, endMs: 950 }))).toEqual([[50, 450, 'two']]);
  expect(
    rowsOf(
      sliceTranscript(subtitles([0, 1400, 'one two three']), { startMs: 450, endMs: 950, keepTimes: true }),
    ),
  ).toEqual([[450, 950, 'one two three']]);
});

test('split and merge give back every word once', () => {
  fc.assert(
    fc.property(
      anySubtitles,
      fc.integer({ min: 500, max: 20_000 }),
      fc.boolean(),
      (given, everyMs, wordTimed) => {
        const source = { ...given, wordTimed };
        const parts = splitTranscript(source, { everyMs });
        const merged = mergeTranscripts(parts, { startsMs: parts.map((_, index) => index * everyMs) });
        expect(said(merged)).toEqual(said(source));
        expect(merged.cues[0].startMs).toBeGreaterThanOrEqual(source.cues[0].startMs);
      },
    ),
    RUNS,
  );
});

test('merge interleaves or appends', () => {
  const parts = [subtitles([0, 1000, 'a b'], [4000, 5000, 'c d']), subtitles([2000, 3000, 'e f'])];
  expect(shown(mergeTranscripts(parts))).toBe('abefcd');
  expect(rowsOf(mergeTranscripts(parts, { startsMs: 'append' })).at(-1)).toEqual([7000, 8000, 'e f']);
});

test('rebreak into sentences keeps sounds and italics', () => {
  const source = subtitles(
    [0, 2000, 'I met Dr. Lee <i>and</i>'],
    [2000, 4000, '<i>her dog.</i> It barked.'],
    [4000, 5000, '[BARKS]'],
  );
  const text = formatTranscript(rebreakTranscript(source, { by: 'sentences' }), { format: 'srt' });
  expect(text.split('\n').filter((_, index) => index % 4 === 2)).toEqual([
    'I met Dr. Lee <i>and her dog.</i>',
    'It barked.',
    '[BARKS]',
  ]);
});

test('rebreak into lines fits the shape and changes no text', () => {
  fc.assert(
    fc.property(
      anySubtitles,
      fc.integer({ min: 15, max: 50 }),
      fc.integer({ min: 1, max: 3 }),
      (source, maxLineLength, maxLines) => {
        const result = rebreakTranscript(source, { maxLineLength, maxLines });
        expect([shown(result), said(result)]).toEqual([shown(source), said(source)]);
        const misfits = result.cues
          .map(({ text }) => text.split('\n'))
          .filter((lines) => lines.length > maxLines || lines.some((line) => line.length > maxLineLength));
        expect(misfits).toEqual([]);
      },
    ),
    RUNS,
  );
});

describe('lint', () => {
  const line = (length: number) => `${'x'.repeat(length - 2)} y`;
  test.for([
    [
      'netflix',
      [
        [0, 2100, line(42)],
        [2183, 3016, 'a b'],
        [4000, 11_000, 'a\nb'],
      ],
      [],
    ],
    ['netflix', [[0, 5000, line(43)]], ['line-length']],
    ['netflix', [[0, 5000, 'a\nb\nc']], ['line-count']],
    ['netflix', [[0, 1999, line(40)]], ['reading-speed']],
    ['netflix', [[0, 832, 'a b']], ['too-short']],
    ['netflix', [[0, 7001, 'a b']], ['too-long']],
    [
      'netflix',
      [
        [0, 1000, 'a b'],
        [1082, 3000, 'c d'],
      ],
      ['gap'],
    ],
    [
      'netflix',
      [
        [0, 1000, 'a b'],
        [999, 3000, 'c d'],
      ],
      ['overlap'],
    ],
    [
      'netflix',
      [
        [0, 1000, '{\\an8}a b'],
        [0, 3000, 'c d'],
      ],
      [],
    ],
    [
      'bbc',
      [
        [0, 1000, 'a b c'],
        [1000, 9000, line(37)],
      ],
      [],
    ],
    [
      'bbc',
      [
        [0, 999, 'a b c'],
        [1000, 9000, line(38)],
      ],
      ['reading-speed', 'line-length'],
    ],
  ] as [never, Row[], string[]][])('%s finds %j: %j', ([rules, rows, found]) => {
    expect(lintTranscript(subtitles(...rows), { rules }).map(({ rule }) => rule)).toEqual(found);
  });

  test('a fix mends every fault that there is room to mend', () => {
    const source = subtitles(
      [1000, 1300, 'Too brief'],
      [
        3000,
        12_000,
        'This one is far too long for a single subtitle, so it has to be wrapped and then cut in two somewhere.',
      ],
      [11_500, 30_000, 'It lingers'],
      [31_000, 31_200, 'No,'],
      [31_200, 33_000, 'not yet.'],
      [40_000, 40_900, 'Far too many letters for one second'],
    );
    expect(lintTranscript(source).length).toBeGreaterThan(6);
    expect(lintTranscript(fixTranscript(source))).toEqual([]);
  });

  test.for(['netflix', 'bbc'] as const)(
    'a %s fix changes no text, and leaves only faults of pace',
    (rules) => {
      fc.assert(
        fc.property(anySubtitles, (source) => {
          const fixed = fixTranscript(source, { rules });
          expect([shown(fixed), said(fixed)]).toEqual([shown(source), said(source)]);
          expect(
            lintTranscript(fixed, { rules }).filter(
              ({ rule }) => rule !== 'reading-speed' && rule !== 'too-short',
            ),
          ).toEqual([]);
        }),
        RUNS,
      );
    },
  );
});
