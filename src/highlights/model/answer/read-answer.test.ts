import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { PROMPT_END } from '../../../llm/question.ts';
import { readAnswer } from './read-answer.ts';

const WORDS = [
  'bread',
  "isn't",
  'café',
  'the reason',
  'end',
  'why?',
  '$40',
  'first',
  'yes, no',
  'time',
  '値段',
  'A/B',
];
const text = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 6 })
  .map((words) => words.join(' '));
const pick = fc.record(
  { firstSentence: fc.nat(999), lastSentence: fc.nat(999), firstWords: text, title: text, hook: text },
  { noNullPrototype: true },
);
type Pick = typeof pick extends fc.Arbitrary<infer Value> ? Value : never;

const json = (clips: Pick[]) => JSON.stringify({ clips }, null, 2);
const HEADING = ['First sentence', 'Last sentence', 'First words', 'Title', 'Hook'];
const cells = (each: Pick) => [each.firstSentence, each.lastSentence, each.firstWords, each.title, each.hook];
const table = (clips: Pick[], row: (cells: unknown[]) => string) => [HEADING, ...clips.map(cells)].map(row);

const FORMS: Record<string, (clips: Pick[]) => string> = {
  json,
  'a bare list': (clips) => JSON.stringify(clips),
  'smart quotes': (clips) =>
    json(clips)
      .replace(/"([^"]*)"/g, '“$1”')
      .replaceAll("'", '’'),
  'smart quotes on one line': (clips) => JSON.stringify({ clips }).replace(/"([^"]*)"/g, '“$1”'),
  'single quotes': (clips) => json(clips).replaceAll('"', "'"),
  'bare keys': (clips) => json(clips).replace(/"(\w+)":/g, '$1:'),
  'trailing commas': (clips) => json(clips).replace(/"\n/g, '",\n'),
  'lost commas': (clips) => json(clips).replace(/,\n/g, '\n'),
  'lost ends': (clips) => json(clips).slice(1, -6),
  'wrapped lines': (clips) => JSON.stringify({ clips }).replaceAll(' ', '\n'),
  entities: (clips) => json(clips).replaceAll('"', '&quot;'),
  yaml: (clips) => stringify({ clips }),
  markdown: (clips) =>
    table(clips, (row) => `| ${row.join(' | ')} |`)
      .toSpliced(1, 0, '|---|:-:|')
      .join('\n'),
  tabs: (clips) => table(clips, (row) => row.join('\t')).join('\n'),
  csv: (clips) => table(clips, (row) => row.map((cell) => `"${String(cell)}"`).join(',')).join('\n'),
  list: (clips) =>
    clips
      .map(
        (each, at) =>
          `${at + 1}. **${each.title}** (sentences ${each.firstSentence}–${each.lastSentence})\n   - **First words:** "${each.firstWords}"\n   - **Hook:** ${each.hook}`,
      )
      .join('\n\n'),
};
const WRAPPINGS: ((answer: string) => string)[] = [
  (answer) => `\`\`\`json\n${answer}\n\`\`\``,
  (answer) => `Sure! Here are my picks {as asked}:\n\n${answer}\n\nTell me if you'd like [more].`,
  (answer) => `[1] 4s Title: "a" 3-9\n${PROMPT_END}\n\nThe assistant said:\n${answer}`,
  (answer) => answer.replace(/^/gm, '> '),
  (answer) => answer.replaceAll('\n', '\r\n'),
  (answer) => `\ufeff${answer.replace(/^ +/gm, (indent) => '\u00a0'.repeat(indent.length))}`,
];

it.each(Object.keys(FORMS))('reads the same picks from %s, however it was copied', (form) => {
  const picks = fc.array(pick, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(picks, fc.subarray(WRAPPINGS), (clips, wrappings) => {
      const copied = wrappings.reduce((answer, wrap) => wrap(answer), FORMS[form](clips));
      expect(JSON.parse(JSON.stringify(readAnswer(copied)?.clips).replaceAll('’', "'"))).toEqual(clips);
    }),
    { seed: 7, numRuns: 60 },
  );
});

it('never throws', () => {
  const scraps = fc.constantFrom(...'{}[]":,|\t\n\\ -1', '"title"', 'hook', '```', 'chapters', '{\\rtf');
  fc.assert(
    fc.property(fc.string({ unit: scraps, maxLength: 60 }), (noise) => {
      expect(readAnswer(noise)?.clips ?? []).toBeInstanceOf(Array);
    }),
    { seed: 7, numRuns: 500 },
  );
});

it('reads marks, lists, posts and chapters from damaged JSON, with quotations inside its texts', () => {
  const copied = `{“transcriptId”: “t0123abc”, “clips”: [{“firstSentence”: “3”, “lastSentence”: 9,
    “scores”: {“hook”: 9, “payoff”: 7}, “title”: “He said “never”, twice”, “hook”: null,
    “hashtags”: [“#a”,
      “b c”], “posts”: {“x”: “One\\nTwo”}}],
    “chapters”: [{“sentence”: 0, “title”: “Hello”}, {“sentence”: 40, “title”: “Cut of`;
  expect(readAnswer(copied)).toEqual({
    transcriptId: 't0123abc',
    clips: [
      {
        firstSentence: 3,
        lastSentence: 9,
        scores: { hook: 9, payoff: 7 },
        title: 'He said “never”, twice',
        hook: '',
        hashtags: ['#a', 'b c'],
        posts: { x: 'One\nTwo' },
      },
    ],
    chapters: [{ sentence: 0, title: 'Hello' }],
  });
});

it.each([
  [
    '- [12]–[18]: Pricing\n\n## Chapters\n- [0] Hello',
    { firstSentence: 12, lastSentence: 18, title: 'Pricing' },
  ],
  ['12-18', { firstSentence: 12, lastSentence: 18 }],
  [
    '### Clip 1: Pricing\nSentences: 12 to 18\nScore: 4/5',
    { firstSentence: 12, lastSentence: 18, title: 'Pricing', score: 8 },
  ],
  ['1. 4:10–5:02 "Pricing"', { startMs: 250_000, endMs: 302_000, title: 'Pricing' }],
  [
    '1. Sentences 12-18 — Title: Pricing — Hook: Charge more',
    { firstSentence: 12, lastSentence: 18, title: 'Pricing', hook: 'Charge more' },
  ],
  [
    '| # | Sentences | Hook |\n|-|-|-|\n| 1 | 12–18 | **Go** |',
    { firstSentence: 12, lastSentence: 18, hook: 'Go' },
  ],
  [
    String.raw`{\rtf1\ansi{\fonttbl\f0 Helvetica;}\f0\fs24 \{\'93first_sentence\'94: 1, "last_sentence": 2, "title": "Caf\'e9"\}}`,
    { firstSentence: 1, lastSentence: 2, title: 'Café' },
  ],
])('reads %j', (copied, clip) => {
  expect(readAnswer(copied)?.clips).toEqual([clip]);
});

it.each([
  '',
  'I cannot help with that.',
  'I could pick 3-5 clips, if you send the transcript.',
  '{"error": "busy"}',
])('finds no answer in %j', (copied) => expect(readAnswer(copied)).toBeUndefined());
