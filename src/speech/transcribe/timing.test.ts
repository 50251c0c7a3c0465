import fc from 'fast-check';
import { expect, it } from 'vitest';
import { wordsOf } from '../align/spread-words.ts';
import { textOf } from '../dub/lines-to-speak.ts';
import { totalLength, within } from '../sound/ranges.ts';
import { FRAME_MS, speechRuns } from '../sound/speech-runs.ts';
import type { EncodedWindow, Decoding } from '../whisper/open-whisper.ts';
import { applyVocabulary } from './apply-vocabulary.ts';
import { detectLanguage } from './detect-language.ts';
import { transcribeWindow } from './transcribe-window.ts';
import { labelSpeakers } from './label-speakers.ts';
import { planWindows } from './plan-windows.ts';
import { snapToSpeech } from './snap-to-speech.ts';

const range = (startMs: number, endMs: number) => ({ startMs, endMs });
const word = (text: string, startMs: number, endMs: number) => ({ text: ` ${text}`, startMs, endMs });
const encoded = (
  decode: (language: string) => Partial<Decoding>,
  more: Partial<EncodedWindow> = {},
): EncodedWindow => ({
  noSpeech: 0,
  languages: new Map(),
  decode: async (language) => ({ words: [], logProbability: -0.2, stuck: false, ...decode(language) }),
  ...more,
});

it('puts all speech into windows of at most 30 s, once', () => {
  const stretches = fc.array(
    fc.tuple(fc.integer({ min: 0, max: 60_000 }), fc.integer({ min: 150, max: 20_000 })),
  );
  fc.assert(
    fc.property(stretches, (lengths) => {
      let nowMs = 0;
      const speech = lengths.map(([pause, length]) => range((nowMs += pause), (nowMs += length)));
      const windows = planWindows(speech, range(0, nowMs));
      for (const window of windows) expect(totalLength(window)).toBeLessThanOrEqual(30_000);
      expect(windows.flat().flatMap((piece) => within(speech, piece))).toEqual(speech);
    }),
    { seed: 1 },
  );
});

it('cuts speech that never pauses at its quietest moment', () => {
  const decibels = new Float32Array(1000).fill(-20).fill(-35, 449, 452);
  expect(speechRuns({ probabilities: new Float32Array(1000).fill(0.9), decibels })).toEqual([
    range(0, 450 * FRAME_MS),
    range(450 * FRAME_MS, 1000 * FRAME_MS),
  ]);
});

it('takes pauses out of words', () => {
  const words = [word('one', 0, 1400), word('two', 1400, 2100), word('three', 2100, 4400)];
  expect(snapToSpeech(words, [range(1000, 1900), range(4000, 4500)])).toEqual([
    word('one', 1000, 1400),
    word('two', 1400, 1900),
    word('three', 4000, 4500),
  ]);
});

it('goes back for speech that was skipped, and drops what was invented', async () => {
  const speech = [range(0, 500), range(1000, 5000)];
  const transcribe = (...encodings: EncodedWindow[]) =>
    transcribeWindow([range(0, 5000)], speech, {
      encodeWindow: async () => encodings.shift()!,
      language: 'en',
      vocabulary: '',
      context: '',
    });
  const rest = [word('and', 500, 1500), word('everything', 1500, 4500)];
  const first = encoded(() => ({ words: [word('This', 0, 500)] }));
  expect(
    await transcribe(
      first,
      encoded(() => ({ words: rest })),
    ),
  ).toEqual([word('This', 0, 500), word('and', 1000, 2000), word('everything', 2000, 5000)]);
  expect(await transcribe(encoded(() => ({ words: rest, logProbability: -0.9 }), { noSpeech: 0.8 }))).toEqual(
    [],
  );
  const applause = encoded(() => ({ words: [word('Thanks.', 600, 1200)] }), { noSpeech: 0.8 });
  expect(await transcribe(first, applause)).toEqual([word('This', 0, 500)]);
});

it('goes back for skipped speech that the next words were stretched over', async () => {
  const [first, last] = [word('Well?', 0, 500), word('Good.', 4500, 5000)];
  const skipped = wordsOf('It weighs as much as elephants. No way!').map(({ text }, index) =>
    word(text.trim(), index * 500, (index + 1) * 500),
  );
  const decodings = [[first, word('No', 2400, 2440), word('way!', 2440, 4500), last], skipped];
  const words = await transcribeWindow([range(0, 5000)], [range(0, 5000)], {
    encodeWindow: async () => encoded(() => ({ words: decodings.shift() ?? [] })),
    ...{ language: 'en', vocabulary: '', context: '' },
  });
  expect(words.map(({ text }) => text).join('')).toBe(' Well? It weighs as much as elephants. No way! Good.');
});

it('is not misled by an accent', async () => {
  const accented = encoded((language) => ({ logProbability: language === 'en' ? -0.1 : -1.3 }), {
    languages: new Map(Object.entries({ nl: 0.62, en: 0.34 })),
  });
  expect(await detectLanguage([[range(0, 1000)]], async () => accented)).toBe('en');
});

it('respells the vocabulary, and leaves ordinary words alone', () => {
  const heard = wordsOf('I will ask "reel wright", Kubernetis and nasa to really write.');
  expect(textOf(applyVocabulary(heard, ['Will', 'Reelwright', 'Kubernetes', 'NASA']))).toBe(
    'I will ask "Reelwright", Kubernetes and NASA to really write.',
  );
});

it('gives a whole phrase to the face that says most of it', () => {
  const words = [
    word('So', 0, 400),
    word('yes.', 400, 1000),
    word('No.', 1000, 1500),
    word('Off.', 5000, 5500),
  ];
  const turns = [
    { ...range(0, 700), speaker: 'A' },
    { ...range(700, 1500), speaker: 'B' },
  ];
  expect(labelSpeakers(words, turns).map(({ speaker }) => speaker)).toEqual(['A', 'A', 'B', undefined]);
});
