import { describe, expect, test } from 'vitest';
import { makeDocx } from '../testing/make-docx.ts';
import { parseTranscript, type ParseOptions } from './parse-transcript.ts';

function read(content: string | Uint8Array, options: ParseOptions = {}) {
  const warnings: string[] = [];
  const transcript = parseTranscript(content, { ...options, onWarning: (message) => warnings.push(message) });
  const said = transcript.words.map(({ text }) => text).join('');
  const turns = transcript.cues.map(({ startMs, speaker, text }) => [startMs, speaker, text]);
  return { ...transcript, warnings, said: said.trim(), turns };
}

const TURNS = [
  [1000, 'Ana', 'Tides turn twice a day.'],
  [4000, 'Ben', 'Why twice?'],
];

describe('Word documents', () => {
  const run = (text: string): string => `<w:r><w:t>${text}</w:t></w:r>`;
  const paragraph = (...parts: string[]): string => `<w:p>${parts.join('')}</w:p>`;
  const BREAK = '<w:r><w:br/></w:r>';

  test('runs, line breaks, headings, pictures and tracked changes', () => {
    const docx = makeDocx(
      paragraph(run('Ana started transcription')) +
        paragraph(
          `<w:drawing>${run('avatar')}</w:drawing>`,
          BREAK,
          run('Ana   '),
          run('0:01'),
          BREAK,
          run('Ti'),
          run('des turn twice a day.'),
        ) +
        paragraph('<w:pPr><w:pStyle w:val="Heading2"/></w:pPr>', run('The moon')) +
        paragraph(
          run('Ben'),
          '<w:r><w:tab/></w:r>',
          run('0:04'),
          BREAK,
          run('Why '),
          `<w:del>${run('not ')}</w:del>`,
          run('twice?'),
        ) +
        paragraph(run('Ana stopped transcription')),
    );
    expect(read(docx)).toMatchObject({ turns: TURNS, warnings: [] });
  });

  test('a table', () => {
    const rows = [
      ['Time', 'Speaker', 'Text'],
      ...TURNS.map(([ms, ...rest]) => [`0:0${Number(ms) / 1000}`, ...rest]),
    ];
    const cells = rows.map((row) =>
      row.map((cell) => `<w:tc>${paragraph(run(String(cell)))}</w:tc>`).join(''),
    );
    expect(read(makeDocx(`<w:tbl><w:tr>${cells.join('</w:tr><w:tr>')}</w:tr></w:tbl>`)).turns).toEqual(TURNS);
  });

  test('one that is cut short, or unpacks to too much, is refused', () => {
    expect(() => read(makeDocx(paragraph(run('0:01 Hello'))).subarray(0, 80))).toThrow(/damaged/);
    expect(() => read(makeDocx(' '.repeat(2 ** 25)))).toThrow(/limit of 32 MB/);
  });
});

describe('what nobody said', () => {
  const TALK = 'Ana  0:01\nTides turn twice a day.\n\nBen  0:04\nWhy twice?\n\n';

  test.for([
    'Transcribed by https://otter.ai',
    '(Transcribed by TurboScribe. Go Unlimited to remove this message.)',
    '### Transcription ended after 00:00:09\n\n*This editable transcript was computer generated and might contain\nerrors.*',
    'La reunión finalizó después de 00:00:09 👋\nEsta transcripción se generó por ordenador.',
    '**Ana** stopped transcription',
    'Page 1 of 1\n[End of transcript]',
  ])('the footer %j', (footer) => expect(read(TALK + footer).turns).toEqual(TURNS));

  test.for(['Created by the moon, they say.', 'The meeting ended after lunch.', 'See you at 10:30'])(
    '%j is speech',
    (line) => expect(read(`${TALK}Ana  0:07\n${line}`).turns.at(-1)).toEqual([7000, 'Ana', line]),
  );

  test.for([
    'Tides\n0:00\nseconds count as\n0:03\n3 seconds pass\nThe moon\n1:09\neach day',
    'Views\n0:00 Tides\n1:09 Moon\nChapter 1: Tides\n0:000 secondsseconds count as\n0:033 seconds3 seconds pass\nChapter 2: Moon\n1:091 minute, 9 secondseach day',
    '0:00\n0 seconds\nseconds count as\n0:03\n3 seconds\n3 seconds pass\n1:09\n1 minute, 9 seconds\neach day',
    '0:000 segundosseconds count as\n0:033 segundos3 seconds pass\n1:091 minuto y 9 segundoseach day',
    '0:000 秒seconds count as\n0:033 秒3 seconds pass\n1:091 分 9 秒each day',
  ])("YouTube's panel %j", (text) => {
    const { cues, said } = read(text);
    expect(said).toBe('seconds count as 3 seconds pass each day');
    expect(cues.map(({ startMs }) => startMs)).toEqual([0, 3000, 69_000]);
  });

  test("Teams' panel", () => {
    const text =
      'AR\n\nAna\n0 minutes 1 second0:01\nAna 0 minutes 1 second\nTides turn twice a day.\n' +
      'B\nBen\n0 minutes 4 seconds0:04\nBen 0 minutes 4 seconds\nWhy twice?\nBen 1 hour 2 minutes\nOK\n\n' +
      'Ana\n1 hour 2 minutes 5 seconds1:02:05\nAna 1 hour 2 minutes 5 seconds\nYes.';
    expect(read(text).turns).toEqual([...TURNS, [3_720_000, 'Ben', 'OK'], [3_725_000, 'Ana', 'Yes.']]);
  });

  test("a title in bold, and a terminal's colours", () => {
    const text =
      '[0:01] Ana: Tides \x1b[32mturn\x1b[0m twice a day.\n\n**The moon**\n\n[0:04] Ben: Why twice?';
    expect(read(text).turns).toEqual(TURNS);
  });

  test('a second line under most stamps is speech', () => {
    expect(read('0:00\nThe tide\nIs high\n0:03\nThe moon\nIs full\n0:06\nTonight').words).toHaveLength(9);
  });

  test('stamps in round brackets inside a paragraph', () => {
    expect(read('(0:01) Tides turn. (0:04) Why twice?').cues.map(({ startMs }) => startMs)).toEqual([
      1000, 4000,
    ]);
  });
});

describe('speakers', () => {
  test('labels with no stamp, after one that has', () => {
    const { cues } = read(
      '**Ana:** [00:00:00] Tides turn.\n\n**Ben:** Why?\n\n**Ana:** The [00:00:05] moon.',
    );
    expect(cues.map(({ speaker, text }) => `${speaker}|${text}`)).toEqual([
      'Ana|Tides turn.',
      'Ben|Why?',
      'Ana|The',
      'Ana|moon.',
    ]);
  });

  test('a name in small letters', () => {
    expect(read('Ana  0:01\nTides turn.\n\nben.k  0:04\nWhy?').turns[1]).toEqual([4000, 'ben.k', 'Why?']);
  });

  test("a name on each cue's first line, with Teams' unpadded times", () => {
    const text =
      '0:0:1.0 --> 0:0:2.500\nAna\nTides turn.\n0:0:3.90 --> 0:0:4.0\nBen K\nWhy?\n0:0:5.0 --> 0:0:6.0\nAna\nThe moon.';
    expect(read(text).turns).toEqual([
      [1000, 'Ana', 'Tides turn.'],
      [3090, 'Ben K', 'Why?'],
      [5000, 'Ana', 'The moon.'],
    ]);
  });
});

describe('stamps', () => {
  const table = (...times: string[]): string =>
    `Start Time,Text\n${times.map((time) => `${time},High tide now`).join('\n')}`;
  const starts = (text: string, options?: ParseOptions): number[] =>
    read(text, options).cues.map(({ startMs }) => startMs);

  test("Zoom's times of day count from the first, across midnight", () => {
    const { turns, warnings } = read('[Ana] 23:59:58\nTides turn.\n\n[ben] 00:00:03\nWhy?');
    expect(turns).toEqual([
      [0, 'Ana', 'Tides turn.'],
      [5000, 'ben', 'Why?'],
    ]);
    expect(warnings).toEqual([expect.stringContaining('23:59:58')]);
  });

  test('frame numbers rule rates out', () => {
    const text = table('00:00:00:30', '00:00:03:54');
    for (const options of [{}, { fps: 25 }, { recordingFps: 30 }])
      expect(starts(text, options)).toEqual([500, 3900]);
    expect(read(text, { fps: 25 }).warnings).toEqual([expect.stringContaining('rules out 25')]);
  });

  test("the recording's rate is used, and timecode that drops no frames runs slow", () => {
    expect(read(table('00:00:00:05'), { recordingFps: 25 })).toMatchObject({
      cues: [{ startMs: 200 }],
      warnings: [],
    });
    expect(starts(table('00:00:00:00', '01:00:00:00'), { recordingFps: 29.97 })).toEqual([0, 3_603_600]);
    expect(starts(table('00;00;00;00', '01;00;00;00'), { recordingFps: 29.97 })).toEqual([0, 3_600_000]);
  });

  test('a long file shows its rate', () => {
    const times = Array.from(
      { length: 250 },
      (_, at) => `00:${String(10 + (at % 50))}:00:${String(at % 25).padStart(2, '0')}`,
    );
    const { cues, warnings } = read(table('00:00:00:05', ...times));
    expect([cues[0]!.startMs, warnings]).toEqual([200, []]);
  });

  test('stamps that are minutes apart give a warning, and a silence does not', () => {
    const sparse = read(`00:00:00\n${'Ana: Tides turn twice a day.\n'.repeat(40)}00:05:00\nBen: Why?`);
    expect(sparse).toMatchObject({
      stampsApartMs: 300_000,
      warnings: [expect.stringContaining('300 s apart')],
    });
    expect(read('0:00 Tides turn.\n5:00 Why?').warnings).toEqual([]);
  });
});
