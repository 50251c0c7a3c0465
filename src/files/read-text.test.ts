import { truncateSync, writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratch } from '../testing/scratch.ts';
import { parseJson } from './parse-json.ts';
import { readText } from './read-text.ts';

const file = scratch()('sample.txt');
async function read(bytes: Uint8Array, encoding?: string) {
  writeFileSync(file, bytes);
  const warnings: string[] = [];
  const text = await readText(file, {
    kind: 'transcript',
    maxBytes: 2 ** 20,
    encoding,
    onWarning: (message) => warnings.push(message),
  });
  return { text, warnings };
}
const cue = (text: string) => `1\n00:00:01,000 --> 00:00:02,000\n${text}\n`;

test.for(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  '%s, with and without a mark',
  async (encoding) => {
    const text = cue('Grüße, 世界 😀');
    for (const addBOM of [true, false]) {
      expect(await read(iconv.encode(text.replaceAll('\n', '\r\n'), encoding, { addBOM }))).toEqual({
        text,
        warnings: [],
      });
    }
  },
);

test.for([
  ['windows-1252', 'Où est passé le garçon ? Il était là hier.'],
  ['windows-1252', 'It’s “fine” – really…'],
  ['windows-1252', '¿Dónde está el niño? Mañana volverá.'],
  ['windows-1252', 'Não há informação sobre a situação.'],
  ['windows-1252', 'Größere Brücken wären schön.'],
  ['windows-1250', 'Proszę zamknąć drzwi, już późno i pada śnieg.'],
  ['windows-1250', 'Děkuji, přijdu zítra večer, až skončím.'],
  ['windows-1254', 'Bugün hava çok güzel, dışarı çıkalım mı?'],
  ['windows-1251', 'Сегодня мы поговорим о том, как печь хлеб.'],
  ['koi8-r', 'Сегодня мы поговорим о том, как печь хлеб.'],
  ['windows-1253', 'Σήμερα θα μιλήσουμε για το ψωμί και το νερό.'],
  ['windows-1255', 'היום נדבר על הדרך לאפות לחם בבית.'],
  ['windows-1256', 'اليوم سنتحدث عن طريقة صنع الخبز في البيت.'],
  ['windows-874', 'วันนี้เราจะมาคุยกันเรื่องการทำขนมปัง'],
  ['shift_jis', '今日はパンの焼き方について話しましょう。'],
  ['euc-jp', '今日はパンの焼き方について話しましょう。'],
  ['gb18030', '今天我们来说一说怎么在家里烤面包。'],
  ['big5', '今天我們來說一說怎麼在家裡烤麵包。'],
  ['euc-kr', '오늘은 집에서 빵을 굽는 방법을 이야기하겠습니다.'],
])('guesses %s from "%s", and says so', async ([encoding, line]) => {
  expect(await read(iconv.encode(cue(line), encoding))).toEqual({
    text: cue(line),
    warnings: [expect.stringContaining(`read as ${encoding}`)],
  });
});

test('a named or declared encoding is used without a guess', async () => {
  expect(await read(iconv.encode('čè', 'iso-8859-16'), 'iso-8859-16')).toEqual({ text: 'čè', warnings: [] });
  const xml = '<?xml version="1.0" encoding="windows-1250"?><tt>č</tt>';
  expect(await read(iconv.encode(xml, 'windows-1250'))).toEqual({ text: xml, warnings: [] });
  await expect(read(Buffer.from('a'), 'klingon')).rejects.toThrow('"klingon" is not a known encoding');
});

test('one bad byte in UTF-8 spoils only itself, and its line is named', async () => {
  const { text, warnings } = await read(
    Buffer.concat([Buffer.from('Привет\nми'), Buffer.of(0xff), Buffer.from('р')]),
  );
  expect(text).toBe('Привет\nми\ufffdр');
  expect(warnings).toEqual([expect.stringContaining('line 2')]);
});

test('refuses what is not text, and what is too large', async () => {
  await expect(
    read(Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 7) % 256))),
  ).rejects.toThrow('is not a text file');
  truncateSync(file, 2 ** 30);
  await expect(readText(file, { kind: 'plan', maxBytes: 2 ** 20 })).rejects.toThrow(
    'is 1024 MB, and the limit for a plan is 1 MB',
  );
});

test.for([
  ['{\n "a": 1,\n}', 'line 3, column 1: this is not valid JSON: a name in double quotes was expected'],
  ['{\n "a": 1\n "b": 2}', 'line 3, column 2: this is not valid JSON: a comma is missing'],
  ['{\n "a": [1, 2', 'line 2, column 12: this is not valid JSON: the file ends too early'],
  ['['.repeat(100_000), 'line 1, column 65: the JSON nests more than 64 levels deep'],
])('a JSON error gives its place and cause (%#)', ([text, message]) => {
  expect(() => parseJson(text, 'plan.json')).toThrow(`plan.json, ${message}`);
});
