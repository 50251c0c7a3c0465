import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatTranscript } from './format-transcript.ts';
import { visibleWords } from './paging/visible-words.ts';
import { parseTranscript } from './parse-transcript.ts';

type Timed = [text: string, startMs: number | null, endMs: number];
const captions = (list: Timed[]): string =>
  JSON.stringify(list.map(([text, startMs, endMs]) => ({ text, startMs, endMs, timestampMs: endMs - 100 })));
const said = (json: string): string =>
  parseTranscript(json)
    .words.map(({ text }) => text)
    .join('')
    .trim();

test('words with no length share the silence after them, and the others stay', () => {
  const stuck = 'so it is that the sea can'.split(' ').map((text): Timed => [` ${text}`, 1000, 1000]);
  const { words, cues } = parseTranscript(
    captions([[' Look.', 200, 1000], ...stuck, [' rise.', 2800, 3100]]),
  );
  expect(words.map(({ startMs }) => startMs).filter((_, at) => [0, 1, 8].includes(at))).toEqual([
    200, 1000, 2800,
  ]);
  expect(words[7]!.endMs).toBe(2800);
  for (const { startMs, endMs } of [...words, ...cues]) expect(endMs - startMs).toBeGreaterThan(150);
});

test('an SRT cue with no length is seen', () => {
  expect(parseTranscript('1\n00:00:01,000 --> 00:00:01,000\nHigh tide\n').cues[0]!.endMs).toBe(2000);
});

test("words keep the file's order and have a length, whatever time a few of them have", () => {
  const slips = fc.array(fc.tuple(fc.nat(29), fc.nat(60_000), fc.nat(300)), { maxLength: 4 });
  fc.assert(
    fc.property(slips, (wrong) => {
      const list = Array.from({ length: 30 }, (_, at): Timed => [
        ` w${at}`,
        2000 + at * 300,
        2300 + at * 300,
      ]);
      for (const [at, startMs, lengthMs] of wrong) list[at] = [` w${at}`, startMs, startMs + lengthMs];
      const { words } = parseTranscript(captions(list));
      expect(words.map(({ text }) => text)).toEqual(list.map(([text]) => text));
      for (const { startMs, endMs } of words) expect(endMs).toBeGreaterThan(startMs);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a phrase that starts before the last one ends is not shuffled into it', () => {
  const list = Array.from({ length: 40 }, (_, at): Timed => {
    const startMs = at * 300 - (at >= 20 ? 2450 : 0);
    return [` w${at}`, startMs, startMs + 300];
  });
  expect(said(captions(list))).toBe(
    list
      .map(([text]) => text)
      .join('')
      .trim(),
  );
});

test('each word of a span is lit for two frames or more', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3000), { minLength: 1, maxLength: 30 }), (starts) => {
      const given = starts
        .toSorted((a, b) => a - b)
        .map((startMs) => ({ text: ' a', startMs, endMs: startMs + (startMs % 3) }));
      const words = visibleWords(given, { from: 0, to: 90 }, 30);
      expect(words[0]!.startMs).toBeGreaterThanOrEqual(0);
      words.forEach(({ startMs }, at) =>
        expect((words[at + 1]?.startMs ?? 3000) - startMs).toBeGreaterThan(67),
      );
    }),
    { seed: 1 },
  );
});

test('a caption with a null start is reported, and timed by its neighbours', () => {
  const warnings: string[] = [];
  const json = captions([
    [' The', 0, 400],
    [' tide', null, 900],
    [' turns', 900, 1300],
  ]);
  expect(parseTranscript(json, { onWarning: (message) => warnings.push(message) }).words[1]).toMatchObject({
    startMs: 400,
    endMs: 900,
  });
  expect(warnings).toEqual([expect.stringContaining('"tide" has no start time')]);
});

test('markup in JSON words is not spoken', () => {
  const list: Timed[] = [
    [' <font color="red">It&#39;s', 0, 300],
    [' <i>R&amp;D</i></font>', 300, 600],
    [' a<b', 600, 900],
  ];
  expect(said(captions(list))).toBe("It's R&D a<b");
});

test.for(['潮水每天涨12.5米，用GPS和Deep Sea也测不准。', 'GPSで潮位を3回測る。'])(
  '%s gains no spaces from characters',
  (text) => {
    const words = [...text.replaceAll(' ', '')].map((word, at) => ({
      word,
      ...(!/\d/.test(word) && { start: at / 5, end: (at + 1) / 5 }),
    }));
    const json = JSON.stringify({ segments: [{ start: 0, end: 9, text, words }] });
    expect(said(json)).toBe(text);
    expect(formatTranscript(parseTranscript(json), { format: 'txt' }).toString().trim()).toBe(text);
  },
);

test('nor from a list with no text beside it, or at the start of a cue', () => {
  const text = '潮水每天涨12.5米，用GPS也测不准。';
  expect(said(captions([...text].map((each, at) => [each, at * 200, at * 200 + 200])))).toBe(text);
  expect(
    said('1\n00:00:01,000 --> 00:00:02,000\n我们用Wi-Fi和\n\n2\n00:00:02,000 --> 00:00:03,000\nGPS测量\n'),
  ).toBe('我们用Wi-Fi和GPS测量');
});
