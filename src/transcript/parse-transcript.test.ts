import { describe, expect, test } from 'vitest';
import { read, srt } from '../testing/read-sample.ts';
import { formatTranscript } from './format-transcript.ts';

describe('sloppy subtitles', () => {
  const clean = srt('One two', '42', 'Three');
  test.for([
    ['no blank lines', clean.replaceAll('\n\n', '\n')],
    ['a blank line after every line', clean.replaceAll('\n', '\n\n')],
    ['no numbers', clean.replace(/^\d\n/gm, '')],
    ['wrong numbers', clean.replace(/^\d\n/gm, '7\n')],
    ['short arrows and colons', clean.replaceAll('-->', '->').replaceAll(',000', ':000')],
    ['no hours', clean.replaceAll('00:00:', '00:')],
    ['bare seconds', clean.replaceAll('00:00:', '').replaceAll(',', '.')],
    ['a code fence', `\`\`\`srt\n${clean}\`\`\`\n`],
    ['cues out of order', clean.split('\n\n').reverse().join('\n\n')],
  ])('%s', ([, text]) => {
    expect(read(text, { strict: true }).cues).toEqual(read(clean).cues);
  });
});

describe('a broken cue is a warning with its line, or an error when strict', () => {
  test.for([
    ['bad times', srt('a b', 'c d').replace('00:00:12,000 -->', '00:0x:12,000 -->'), 6],
    ['no times', '1\n00:00:01,000 --> 00:00:02,000\na b\n\n2\nc d\n', 6],
    ['an end before its start', '1\n00:00:05,000 --> 00:00:02,000\na b\n', 2],
    ['a file cut short', 'WEBVTT\n\n00:01.000 --> 00:02.000\na b\n\n00:03.000 --> 00', 6],
    [
      'ASS',
      '[Events]\nDialogue: 0,0:00:01.00,0:00:02.00,,,0,0,0,,a b\nDialogue: 0,soon,0:00:04.00,,,0,0,0,,c',
      3,
    ],
    ['MicroDVD', '{1}{1}25\n{25}{50}a b\n{x}{75}c', 3],
    ['TTML', '<tt><body>\n<p begin="1s" end="2s">a b</p>\n<p begin="soon">c</p></body></tt>', 3],
    ['SAMI', '<SAMI>\n<SYNC Start=1000>a b\n<SYNC Start=x>c', 3],
    ['CSV', 'start,end,text\n1,2,"a\nb"\n\nn/a,4,c d\n', 5],
    ['CSV with an open quote', 'start,end,text\n1,2,a b\n3,4,"c d\n5,6,e f\n', 3],
    ['JSON', '{"segments":[\n{"start":1,"end":2,"text":"a b"},\n{"end":4,"text":"c d"}]}', 3],
  ] as [string, string, number][])('%s', ([, text, line]) => {
    expect(read(text)).toMatchObject({
      said: 'a b',
      warnings: [expect.stringContaining(`in, line ${line}: `)],
    });
    expect(() => read(text, { strict: true })).toThrow(`in, line ${line}: `);
  });
});

describe('only speech becomes words', () => {
  test.for([
    ['<font color="red">{\\an8}<b>Red</b></font> &amp; blue', 'Red & blue'],
    ['if a < b then List<String> items[0]', 'if a < b then List<String> items[0]'],
    ['[door slams] Who is it? (laughs)', 'Who is it?'],
    ['It cost more (about ten) than that', 'It cost more (about ten) than that'],
    ['♪ La la ♪', 'La la'],
    ['- Ready?\n- Yes.', 'Ready? Yes.'],
    ['>> ANNA: Hello', 'Hello'],
    ['Remember: save often', 'Remember: save often'],
    ['The plan is this: we wait', 'The plan is this: we wait'],
    ['\x1b[32mgreen\x1b[0m text', 'green text'],
    ['今日は\n晴れです', '今日は晴れです'],
  ])('%s', ([text, said]) => expect(read(srt(text)).said).toBe(said));

  test('a label names the speaker until the next one, and is written back', () => {
    const source = srt('Ana: Hello', 'again', '- BEN: Hi.\n- ANA: Bye.');
    const transcript = read(source);
    expect(transcript.words.map(({ speaker }) => speaker)).toEqual(['Ana', 'Ana', 'BEN', 'ANA']);
    expect(formatTranscript(transcript, { format: 'srt' })).toBe(`${source}\n`);
  });

  test('ruby readings and a voice with a no-break space', () => {
    expect(
      read('WEBVTT\n\nNOTE a\nnote\n\n00:01.000 --> 00:02.000\n<v\u00a0Kei><ruby>猫<rt>ねこ</rt></ruby>')
        .turns,
    ).toEqual([[1000, 'Kei', '猫']]);
  });
});

test.for([
  ['我们今天去北京。', ['我们', '今天', '去', '北京。']],
  ['「東京」でGitHubを使う', ['「東京」', 'で', 'GitHub', 'を', '使う']],
  ['ฉันชอบกินข้าว', ['ฉัน', 'ชอบ', 'กิน', 'ข้าว']],
] as [string, string[]][])('%s is split into words', ([text, words]) => {
  expect(read(srt(text)).words.map((word) => word.text)).toEqual(words);
});

test("overlapping cues' words are not shuffled", () => {
  const { said, starts } = read(
    'WEBVTT\n\n00:01.000 --> 00:05.000\n<v A>We should leave before it gets dark\n\n00:01.300 --> 00:02.000\n<v B>Yes indeed',
  );
  expect(said).toBe('We should leave before it gets dark Yes indeed');
  expect(starts).toEqual(starts.toSorted((a, b) => a - b));
});

test("Whisper's underlined words are read once, with their times", () => {
  expect(read(srt('<u>One</u> two three', 'One <u>two</u> three', 'One two <u>three</u>'))).toMatchObject({
    said: 'One two three',
    starts: [10_000, 12_000, 14_000],
    wordTimed: true,
  });
});

test('a line that is really said twice is kept twice', () => {
  expect(read(srt('No way', 'No way', 'No way', 'No way')).words).toHaveLength(8);
});

describe('text and tables', () => {
  test.for([
    '[00:00:05] Ana Ruiz: Hello there.\n[00:01:10] Ben: Hi again.',
    'Ana Ruiz (00:05):\nHello there.\n\nBen (01:10):\nHi again.',
    'Ana Ruiz  0:05\nHello there.\n\nBen  1:10\nHi again.',
    'Ana Ruiz: [00:00:05] Hello there.\n\nBen: [00:01:10] Hi again.',
    '00:00:05 - Ana Ruiz: Hello there.\n00:01:10 - Ben: Hi again.',
    '0:05\nAna Ruiz:\nHello there.\n1:10\nBen:\nHi again.',
    '---\ntitle: Show\n---\n# Show\n\n**Ana Ruiz** [00:05](https://example.com/?t=5): Hello *there*.\n\n## Part two\n\n**Ben** (01:10): Hi again.',
    '[00:05.000 --> 00:07.000]  Ana Ruiz: Hello there.\n[01:10.000 --> 01:12.000]  Ben: Hi again.',
    'Interview\n\nSpeaker;Start (s);End (s);Text\nAna Ruiz;5,0;7,5;Hello there.\nBen;70,0;72,5;Hi again.',
    '"Speaker Name","Start Time","End Time","Text"\n"Ana Ruiz","00:00:05:00","00:00:07:00","Hello there."\n"Ben","00:01:10:00","00:01:12:00","Hi again."',
  ])('%j', (text) => {
    expect(read(text).turns).toEqual([
      [5000, 'Ana Ruiz', 'Hello there.'],
      [70_000, 'Ben', 'Hi again.'],
    ]);
  });

  test('a name on a line of its own', () => {
    expect(read('00:00:05 Speaker 1\nHello there.\n00:01:10 Speaker 2\nHi again.').turns).toEqual([
      [5000, 'Speaker 1', 'Hello there.'],
      [70_000, 'Speaker 2', 'Hi again.'],
    ]);
  });

  test('plain lines are timed at a pace, and only if one is given', () => {
    const script = 'One two three.\nWe met at 10:30 sharp.';
    expect(read(script, { wordsPerMinute: 120 }).cues.map(({ startMs, endMs }) => [startMs, endMs])).toEqual([
      [0, 1500],
      [1500, 4000],
    ]);
    expect(() => read(script)).toThrow('--wpm');
  });

  test("a spreadsheet's row of sums is not speech", () => {
    const table = 'word,start,end\nIn,1,2\nthe,2,3\ntotal,';
    expect(read(`${table}3,5`)).toMatchObject({
      said: 'In the',
      warnings: [expect.stringContaining('line 4')],
    });
    expect(read(`${table}4,5`).said).toBe('In the total');
  });

  test('a cell that a spreadsheet would run is written as text', () => {
    expect(formatTranscript(read(srt('=1+1 is two')), { format: 'csv' })).toContain(",'=1+1 is two");
  });
});

describe('broadcast formats', () => {
  test('TTML adds up nested and sequential times', () => {
    const body =
      '<div begin="10s" timeContainer="seq"><p dur="2s">a b</p><p begin="1s" dur="2s">c <span begin="500ms">d</span></p></div>';
    const { cues, starts } = read(`<tt:tt xml:lang="fr"><tt:body>${body}</tt:body></tt:tt>`);
    expect(cues.map(({ startMs, endMs }) => [startMs, endMs])).toEqual([
      [10_000, 12_000],
      [13_000, 15_000],
    ]);
    expect(starts.at(-1)).toBe(13_500);
  });

  test('SCC roll-up gives each row once, and leaves out the second channel', () => {
    const lines = [
      '00:00:01;00\t9425 9425 94ad 94ad 9470 9470 4f6e e580',
      '00:00:03;00\t9425 9425 94ad 94ad 9470 9470 f4f7 ef80 1c25 1c25 6e6f',
      '00:00:05;00\t942c 942c',
    ];
    expect(
      read(`Scenarist_SCC V1.0\n\n${lines.join('\n\n')}`).cues.map(({ text, endMs }) => [text, endMs]),
    ).toEqual([
      ['One', 3203],
      ['two', 5005],
    ]);
  });

  test('SAMI in two languages gives the first', () => {
    expect(
      read(
        '<SAMI><SYNC Start=0><P Class=EN>one<P Class=FR>un<SYNC Start=900><P Class=EN>two<P Class=FR>deux',
      ),
    ).toMatchObject({ said: 'one two', warnings: [expect.stringContaining('2 languages')] });
  });

  test('a format with too few characters warns or refuses', () => {
    const warnings: string[] = [];
    formatTranscript(read(srt('Hello there 😀')), {
      format: 'scc',
      onWarning: (message) => warnings.push(message),
    });
    expect(warnings).toEqual([expect.stringContaining('😀')]);
    expect(() => formatTranscript(read(srt('今日は晴れ')), { format: 'stl' })).toThrow(
      'cannot hold the script',
    );
  });
});

test.for(
  [
    [
      'entities',
      '<!DOCTYPE tt [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><tt><body><p begin="1s">&b;</p></body></tt>',
      'declares XML entities',
    ],
    ['deep XML', `<tt>${'<div>'.repeat(100_000)}`, 'nests more than 64 levels'],
    ['deep JSON', '{"a":'.repeat(100_000), 'nests more than 64 levels'],
    ['too many parts', `[${'{},'.repeat(4_000_001)}{}]`, 'limit of 4 million'],
    ['no speech', srt('[MUSIC]'), 'has no spoken words'],
    ['a plan', '{"version":1,"clips":[{"captions":[{"text":"a","startMs":0,"endMs":1}]}]}', 'this is a plan'],
    ['JSON with no times', '{"text":"Hello"}', 'has text but no times'],
    ['a table with no text', 'start,end,speaker\n1,2,Ana', 'no column of text'],
    ['a web page', '<!doctype html><p>Not found', 'not a transcript in any format'],
  ].map(([name, text, message]) => ({ name, text, message })),
)('refuses $name', ({ text, message }) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({
      name: 'InputError',
      message: expect.stringMatching(new RegExp(`^in.*${message}`)),
    }),
  );
});
