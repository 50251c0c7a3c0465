import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatTranscript, type FormatOptions } from './format-transcript.ts';
import { parseTranscript } from './parse-transcript.ts';
import { transcriptFromWords } from './transcript-from-words.ts';
import { withCues, type Cue, type Transcript } from './transcript.ts';

const RUNS = { seed: 1, numRuns: 40 };
const PLAIN = [
  'hello',
  'World,',
  "it's",
  'café',
  'Über',
  'niño',
  '42',
  '3.5%',
  '$9',
  'done.',
  'why?',
  'Q&A',
  '"quoted"',
];
const LIKE_MARKUP = [
  '<i>',
  '</p>',
  '&amp;',
  'a<b',
  '{y:i}',
  '{\\an8}',
  'C:\\New',
  '-->',
  '0:01',
  '=SUM(A1)',
  '/usr',
  'a;b',
  '<00:01.00>',
  '12',
];
const OTHER_SCRIPTS = ['привет', 'مرحبا', '日本語', '😀'];

const cuesOf = (vocabulary: string[]) => {
  const line = fc
    .array(fc.constantFrom(...vocabulary), { minLength: 1, maxLength: 3 })
    .map((words) => words.join(' '));
  const cue = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 2 }),
    gapMs: fc.oneof(fc.constant(0), fc.integer({ min: 200, max: 3_000_000 })),
    lengthMs: fc.integer({ min: 2200, max: 6000 }),
  });
  return fc.array(cue, { minLength: 1, maxLength: 6 }).map((parts) => {
    let at = 3000;
    const cues: Cue[] = parts.map(({ lines, gapMs, lengthMs }) => ({
      text: lines.join('\n'),
      startMs: (at += gapMs),
      endMs: (at += lengthMs),
      words: [],
    }));
    return withCues({ format: 'json', wordTimed: false }, cues);
  });
};

const wordsOf = (vocabulary: string[]) =>
  fc
    .array(
      fc.record({
        text: fc.constantFrom(...vocabulary),
        gapMs: fc.constantFrom(0, 0, 40, 333, 2500),
        lengthMs: fc.integer({ min: 80, max: 500 }),
        speaker: fc.constantFrom('Ana', 'Ana', 'Ana', 'Ana', 'Ana', 'Dr. Li <3'),
      }),
      { minLength: 8, maxLength: 30 },
    )
    .map((parts) => {
      let at = 0;
      return transcriptFromWords(
        parts.map(({ text, gapMs, lengthMs, speaker }) => ({
          text,
          startMs: (at += gapMs),
          endMs: (at += lengthMs),
          speaker,
        })),
      );
    });

const again = (transcript: Transcript, options: FormatOptions) =>
  parseTranscript(formatTranscript(transcript, options), { strict: true, allowWordless: true });

function expectTimes(actual: number[], expected: number[], precisionMs: number) {
  expect(
    actual.map((ms, index) => (Math.abs(ms - expected[index]) <= precisionMs ? expected[index] : ms)),
  ).toEqual(expected);
}

describe('cues read back the same', () => {
  const ALL = [...PLAIN, ...LIKE_MARKUP, ...OTHER_SCRIPTS];
  test.for<FormatOptions & { ms: number; vocabulary?: string[]; ends?: false; lines?: false }>([
    { format: 'srt', ms: 0 },
    { format: 'vtt', ms: 0 },
    { format: 'ass', ms: 5 },
    { format: 'sbv', ms: 0 },
    { format: 'microdvd', ms: 21 },
    { format: 'microdvd', fps: 50, ms: 10 },
    { format: 'mpl2', ms: 50 },
    { format: 'tmp', ms: 500, ends: false },
    { format: 'sami', ms: 0 },
    { format: 'ttml', ms: 0 },
    { format: 'ttml', profile: 'imsc1', ms: 0 },
    { format: 'ttml', profile: 'ebu-tt-d', ms: 0 },
    { format: 'srv3', ms: 0 },
    { format: 'lrc', ms: 5, lines: false },
    { format: 'scc', ms: 17, vocabulary: [...PLAIN, '♪', '{x}', 'a<b'] },
    { format: 'stl', ms: 20, vocabulary: [...PLAIN, 'Łódź', '<i>'] },
    { format: 'stl', fps: 30, ms: 17, vocabulary: ['привет', 'мир', 'ok'] },
    {
      format: 'txt',
      timestamps: true,
      ms: 0,
      lines: false,
      vocabulary: [...PLAIN, ...OTHER_SCRIPTS.slice(0, 2)],
    },
  ])('$format $profile $fps', ({ ms, vocabulary = ALL, ends = true, lines = true, ...options }) => {
    fc.assert(
      fc.property(cuesOf(vocabulary), (transcript) => {
        const { cues, format } = again(transcript, options);
        const shown = (cue: Cue) => (lines ? cue.text : cue.text.replace(/\s/g, ''));
        expect(format).toBe(options.format);
        expect(cues.map(shown)).toEqual(transcript.cues.map(shown));
        const times = (cue: Cue) => (ends ? [cue.startMs, cue.endMs] : [cue.startMs]);
        expectTimes(cues.flatMap(times), transcript.cues.flatMap(times), ms);
      }),
      RUNS,
    );
  });

  // A table or a tier of single words would be read as a list of words.
  test.for(['csv', 'tsv', 'textgrid'] as const)('%s', (format) => {
    fc.assert(
      fc.property(cuesOf(ALL.map((word) => `${word} too`)), (transcript) => {
        const outline = ({ text, startMs, endMs }: Cue) => [text.replaceAll('\n', ' '), startMs, endMs];
        expect(again(transcript, { format }).cues.map(outline)).toEqual(transcript.cues.map(outline));
      }),
      RUNS,
    );
  });
});

describe('words read back with their times', () => {
  test.for<FormatOptions & { ms: number; ends?: false; named?: false }>([
    { format: 'json', ms: 0 },
    { format: 'vtt', wordTimes: true, ms: 0 },
    { format: 'csv', wordTimes: true, ms: 0 },
    { format: 'tsv', wordTimes: true, ms: 0 },
    { format: 'textgrid', ms: 0 },
    { format: 'ass', style: 'karaoke', ms: 5 },
    { format: 'ass', style: 'fade', ms: 5, ends: false },
    { format: 'ttml', wordTimes: true, ms: 0, ends: false },
    { format: 'lrc', ms: 5, named: false },
    { format: 'srv3', ms: 0, ends: false, named: false },
  ])('$format $style', ({ ms, ends = true, named = true, ...options }) => {
    fc.assert(
      fc.property(wordsOf([...PLAIN, 'a<b', '=1+1', 'привет']), (transcript) => {
        const { words, wordTimed } = again(transcript, options);
        const outline = ({ text, speaker }) => (named ? [text, speaker] : [text]);
        const times = ({ startMs, endMs }) => (ends ? [startMs, endMs] : [startMs]);
        expect(wordTimed).toBe(true);
        expect(words.map(outline)).toEqual(transcript.words.map(outline));
        expectTimes(words.flatMap(times), transcript.words.flatMap(times), ms);
      }),
      RUNS,
    );
  });
});

test.for(['srt', 'vtt', 'ass', 'microdvd', 'mpl2', 'sami', 'ttml', 'scc', 'stl', 'srv3'] as const)(
  '%s keeps a line in italics, and a sound',
  (format) => {
    const source = parseTranscript(
      '1\n00:00:03,000 --> 00:00:06,000\n<i>Far away</i>\nand near\n\n2\n00:00:08,000 --> 00:00:09,000\n[APPLAUSE]\n',
    );
    const { cues, words } = again(source, { format });
    expect(cues.map(({ text, styles }) => [text, styles])).toEqual([
      ['Far away\nand near', [{ style: 'i', from: 0, to: 8 }]],
      ['[APPLAUSE]', undefined],
    ]);
    expect(words).toHaveLength(4);
  },
);

test.for(['json', 'srt', 'vtt', 'ass', 'ttml', 'lrc', 'srv3', 'csv', 'textgrid'] as const)(
  'Japanese gains no spaces through %s',
  (format) => {
    const text = '今日はとても良い天気なので、みんなで近くの公園まで散歩に行きましょう。';
    const source = transcriptFromWords(parseTranscript(`00:00:01,000 --> 00:00:06,000\n${text}`).words);
    expect(
      again(source, { format })
        .words.map((word) => word.text)
        .join(''),
    ).toBe(text);
  },
);
