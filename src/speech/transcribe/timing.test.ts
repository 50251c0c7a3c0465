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
import { planWindows, type Window } from './plan-windows.ts';
import { snapToSpeech } from './snap-to-speech.ts';
import { describeUnheard, unheardSpeech } from './unheard-speech.ts';

const range = (startMs: number, endMs: number) => ({ startMs, endMs });
const word = (text: string, startMs: number, endMs: number) => ({ text: ` ${text}`, startMs, endMs });
const encoded = (
  decode: (language: string) => Partial<Decoding>,
  more: Partial<EncodedWindow> = {},
): EncodedWindow => ({
  noSpeech: 0,
  languages: new Map([['en', 0.9]]),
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
  const transcribe = async (...encodings: EncodedWindow[]) =>
    (
      await transcribeWindow([range(0, 5000)], speech, {
        encodeWindow: async () => encodings.shift()!,
        language: 'en',
        vocabulary: '',
        context: '',
      })
    ).words;
  const rest = [word('and', 500, 1500), word('everything', 1500, 3000), word('afterwards', 3000, 4500)];
  const first = encoded(() => ({ words: [word('This', 0, 500)] }));
  expect(
    await transcribe(
      first,
      encoded(() => ({ words: rest })),
    ),
  ).toEqual([
    word('This', 0, 500),
    word('and', 1000, 2000),
    word('everything', 2000, 3500),
    word('afterwards', 3500, 5000),
  ]);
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
  const { words } = await transcribeWindow([range(0, 5000)], [range(0, 5000)], {
    encodeWindow: async () => encoded(() => ({ words: decodings.shift() ?? [] })),
    ...{ language: 'en', vocabulary: '', context: '' },
  });
  expect(words.map(({ text }) => text).join('')).toBe(' Well? It weighs as much as elephants. No way! Good.');
});

const hear = (encodeWindow: (window: Window) => EncodedWindow, speech = [range(0, 12_000)]) =>
  transcribeWindow([range(0, 12_000)], speech, {
    encodeWindow: async (window) => encodeWindow(window),
    ...{ language: 'en', vocabulary: '', context: '' },
  });
const opening = [word('Many', 0, 500), word('questions.', 500, 1200)];

it('reports speech that gives no words however it is cut up, and not music', async () => {
  const thenMumbling = (more: Partial<EncodedWindow>) =>
    hear(([first]) =>
      first!.startMs === 0
        ? encoded(() => ({ words: opening }))
        : encoded(() => ({ words: [word('Andy', 0, 400)], logProbability: -1.1 }), more),
    );
  const { words, unheard } = await thenMumbling({});
  expect(words).toEqual(opening);
  expect(unheardSpeech(unheard, words)).toEqual([range(1200, 12_000)]);
  expect(describeUnheard([range(1200, 12_000), range(3_661_000, 3_670_500)])).toContain(
    '0:01.2-0:12.0, 1:01:01.0-1:01:10.5',
  );
  expect((await thenMumbling({ noSpeech: 0.5, languages: new Map([['en', 0.3]]) })).unheard).toEqual([]);
});

it('hears in halves what gives no words as a whole', async () => {
  const { words } = await hear(
    (window) => encoded(() => ({ words: totalLength(window) > 6000 ? [] : [word('Yes.', 0, 600)] })),
    [range(0, 600), range(6000, 9500)],
  );
  expect(words[0]).toEqual(word('Yes.', 0, 600));
});

it('shows no word early over music, and invents none for it', async () => {
  const music = { noSpeech: 0.48, languages: new Map([['en', 0.05]]) };
  const said = [word('He', 0, 11_000), word('should', 11_000, 11_400), word('notice.', 11_400, 12_000)];
  const { words, unheard } = await hear((window) =>
    totalLength(window) === 12_000
      ? encoded(() => ({ words: said }))
      : encoded(() => ({ words: [word('I', 0, 300), word('told', 300, 700)] }), music),
  );
  expect(textOf(words)).toBe('He should notice.');
  expect(words[0]!.startMs).toBeGreaterThan(10_500);
  expect(unheard).toEqual([]);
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
