import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BAKERY_SHOW, speak } from '../../../testing/speak.ts';
import { formatTranscript } from '../../../transcript/format-transcript.ts';
import { parseTranscript } from '../../../transcript/parse-transcript.ts';
import { transcriptFromWords } from '../../../transcript/transcript-from-words.ts';
import { isUsable } from './is-usable.ts';
import { quickModels } from './quick-models.ts';
import { roughWindows } from './rough-windows.ts';

const { words } = speak(BAKERY_SHOW);

it.each([
  [{ model: 'small', language: 'en', share: 0.15 }, ['tiny', 'base']],
  [{ model: 'small', language: 'de', share: 0.15 }, ['base']],
  [{ model: 'turbo', language: 'hi', share: 0.15 }, ['base', 'small']],
  [{ model: 'small', language: 'en', share: 0.6 }, []],
  [{ model: 'base', language: 'en', share: 0.1 }, []],
  [{ model: 'someone/whisper-welsh', language: 'cy', share: 0.1 }, []],
  [{ model: 'base', language: 'en', share: 2, isForced: true }, ['tiny']],
  [{ model: 'tiny', language: 'en', share: 0.1, isForced: true }, []],
])('for %j, tries %j', (given, models) => expect(quickModels(given)).toEqual(models));

it('accepts rough words with slips, but not garbled, missing or unpunctuated ones', () => {
  const garbled = (every: number) => words.map((word, at) => (at % every ? word : { ...word, text: ' zzz' }));
  expect(isUsable(garbled(10), words)).toBe(true);
  expect(isUsable(garbled(3), words)).toBe(false);
  expect(isUsable(words.slice(0, words.length / 2), words)).toBe(false);
  const unpunctuated = words.map((word) => ({ ...word, text: word.text.replace(/[.?]$/, '') }));
  expect(isUsable(unpunctuated, words)).toBe(false);
  expect(isUsable(words.slice(0, 5), words.slice(0, 5))).toBe(false);
});

it('wants a window for every rough word in a range, wherever the windows fall, and loses no word', () => {
  const lengths = fc.array(fc.tuple(fc.nat(9000), fc.integer({ min: 500, max: 30_000 })), { minLength: 1 });
  fc.assert(
    fc.property(lengths, fc.nat(100_000), fc.nat(words.length), (gapsAndLengths, startMs, accurate) => {
      let ms = 0;
      const windows = gapsAndLengths.map(([gap, length]) => [
        { startMs: (ms += gap), endMs: (ms += length) },
      ]);
      const given = words.map((word, at) => ({ ...word, rough: at >= accurate }));
      const range = { startMs, endMs: startMs + 10_000 };
      const slices = roughWindows(windows, given, [range]);
      expect(slices.flatMap((slice) => slice.words)).toEqual(given);
      for (const { isWanted, words: own } of slices) {
        if (own.some((word) => word.rough && word.endMs > startMs && word.startMs < range.endMs))
          expect(isWanted).toBe(true);
        if (own.length > 0 && own.every(({ rough }) => !rough)) expect(isWanted).toBe(false);
      }
    }),
    { seed: 22 },
  );
});

it('keeps the mark of rough words in a file, and warns whoever reads it', () => {
  const marked = words.slice(0, 10).map((word, at) => (at < 4 ? { ...word, rough: true } : word));
  const warnings: string[] = [];
  const read = parseTranscript(formatTranscript(transcriptFromWords(marked), { format: 'json' }), {
    onWarning: (message) => warnings.push(message),
  });
  expect(read.words).toEqual(marked);
  expect(warnings).toEqual([expect.stringContaining('4 of its 10 words are from a quick first pass')]);
});
