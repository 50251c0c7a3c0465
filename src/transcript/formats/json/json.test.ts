import { describe, expect, test } from 'vitest';
import { read } from '../../../testing/read-sample.ts';

describe('JSON', () => {
  const json = (value: unknown) => read(JSON.stringify(value));

  test("OpenAI's bare words get the text's punctuation", () => {
    const words = ['Well', 'it', 's', 'well', 'known', 'Right'].map((word, index) => ({
      word,
      start: index / 2,
      end: index / 2 + 0.4,
    }));
    expect(json({ language: 'english', text: 'Well, it\'s "well-known". Right?', words })).toMatchObject({
      said: 'Well, it\'s "well-known". Right?',
      starts: [0, 500, 1500, 2500],
      language: 'en',
    });
  });

  test("WhisperX's untimed numerals and Python's NaN", () => {
    const words =
      '[{"word":"In","start":1,"end":1.2,"score":NaN},{"word":"1999,"},{"word":"yes","start":2,"end":2.3}]';
    expect(read(`{"segments":[{"start":1,"end":2.3,"text":"In 1999, yes","words":${words}}]}`)).toMatchObject(
      { said: 'In 1999, yes', starts: [1000, 1200, 2000], warnings: [] },
    );
  });

  test("whisper.cpp's tokens become words", () => {
    const tokens = ['[_BEG_]', ' Un', 'real', '.', ' [', 'Music', ']', '[_TT_150]'].map((text, index) => ({
      text,
      offsets: { from: index * 100, to: index * 100 + 100 },
    }));
    const { words, language } = json({
      params: { language: 'auto' },
      result: { language: 'de' },
      transcription: [{ offsets: { from: 0, to: 800 }, text: ' Unreal. [Music]', tokens }],
    });
    expect({ words, language }).toEqual({
      words: [{ text: ' Unreal.', startMs: 100, endMs: 400 }],
      language: 'de',
    });
  });

  test("Deepgram's channels are interleaved", () => {
    const channel = (word: string, start: number) => ({
      alternatives: [{ words: [{ word, start, end: start + 0.3 }] }],
    });
    expect(json({ results: { channels: [channel('later', 2), channel('first', 1)] } }).turns).toEqual([
      [1000, 'Channel 2', 'first'],
      [2000, 'Channel 1', 'later'],
    ]);
  });

  test.for([
    [
      'whole milliseconds',
      [
        { text: 'Hi', start: 1000, end: 1200 },
        { text: 'there', start: 2000, end: 2400 },
      ],
    ],
    [
      'whole seconds',
      [
        { text: 'Hi', start: 1, end: 2 },
        { text: 'there', start: 2, end: 3 },
      ],
    ],
    [
      'pairs',
      {
        chunks: [
          { text: ' Hi', timestamp: [1, 1.2] },
          { text: ' there', timestamp: [2, null] },
        ],
      },
    ],
    [
      'clock times in a wrapper',
      {
        data: {
          words: [
            { Word: 'Hi', Start: '00:00:01,000' },
            { Word: 'there', Start: '00:00:02,000' },
          ],
        },
      },
    ],
    [
      'sound events',
      {
        words: [
          { text: 'Hi', start: 1, end: 1.2 },
          { text: '(a door)', type: 'audio_event', start: 1.3, end: 2 },
          { text: 'there', start: 2, end: 2.4 },
        ],
      },
    ],
  ])('%s', ([, value]) =>
    expect(json(value)).toMatchObject({ said: 'Hi there', starts: [1000, 2000], wordTimed: true }),
  );

  test('an object where a number or a name belongs is passed over', () => {
    const odd = { toString: 0 };
    const words = [{ word: 'Hi', start: 1, end: { seconds: odd }, score: odd, speaker: { name: odd } }];
    expect(json({ words })).toMatchObject({ said: 'Hi', warnings: [expect.stringContaining('not a time')] });
  });

  test('JSON Lines', () => {
    expect(read('{"text":"Hi","start":1,"end":1.2}\n{"text":"there","start":2,"end":2.4}\n').starts).toEqual([
      1000, 2000,
    ]);
  });
});
