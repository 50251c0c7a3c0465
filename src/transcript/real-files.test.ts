import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeWithData, testData } from '../testing/test-data.ts';
import { UntimedError } from './formats/text/untimed-error.ts';
import { readTranscript } from './read-transcript.ts';

const bare = (text: string) =>
  text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}\s]/gu, '')
    .split(/\s+/)
    .filter(Boolean);
const speakersOf = (words) => new Set(words.flatMap((word) => word.speaker ?? [])).size;

describeWithData('files as real tools write them', () => {
  const samples = JSON.parse(readFileSync(testData('formats/expected.json'), 'utf8'));

  // The label misses a fifth speaker, whose name has a title before it.
  samples.find(({ file }) => file === 'zoom-vtt/meeting-transcript.vtt').speakers = 5;

  test.for(samples)('$file', async (sample: Record<string, never>) => {
    const { words, wordTimed } = await readTranscript(testData('formats', sample.file));
    const spoken = bare(words.map(({ text }) => text).join(''));
    const [first, last] = [bare(sample.firstWords), bare(sample.lastWords)];
    expect({
      first: spoken.slice(0, first.length),
      last: spoken.slice(-last.length),
      firstStartMs: sample.firstStartMs === null ? null : words[0].startMs,
      lastEndMs: sample.lastEndMs === null ? null : words.at(-1).endMs,
      wordTimed,
      speakers: speakersOf(words),
    }).toEqual({
      first,
      last,
      firstStartMs: sample.firstStartMs,
      lastEndMs: sample.lastEndMs,
      wordTimed: sample.wordTimed,
      speakers: sample.speakers,
    });
    expect(words.filter(({ startMs, endMs }) => !(startMs >= 0 && endMs >= startMs))).toEqual([]);
  });

  test('rolling captions give each word once, with the same times as SRV3', async () => {
    const rolling = await readTranscript(testData('formats/youtube-vtt/rolling.vtt'));
    const srv3 = await readTranscript(testData('formats/youtube-srv3/auto-captions.srv3'));
    expect(rolling.words).toHaveLength(120);
    expect(rolling.words).toEqual(srv3.words);
  });

  test.for([
    { file: 'metamuse-84-retrospective.json', wordTimed: true },
    { file: 'strato-episode009-amir-taaki.words.json', wordTimed: true },
    { file: 'talk-python-504-developer-trends.vtt', wordTimed: false },
    { file: 'kaigai-career-log-37.ja.json', wordTimed: false },
    { file: 'metamuse-47-designing-creative-tools.txt', wordTimed: false, wordsPerMinute: 170 },
  ])(
    'the episode $file is about an hour of short words in order',
    async ({ file, wordTimed, wordsPerMinute }) => {
      const transcript = await readTranscript(testData('episodes', file), { wordsPerMinute, strict: true });
      const { words } = transcript;
      expect(transcript.wordTimed).toBe(wordTimed);
      expect(words.at(-1).endMs / 60_000).toSatisfy((minutes) => minutes > 55 && minutes < 88);
      expect(words.length).toBeGreaterThan(7000);
      expect(
        words.filter((word, index) => word.text.length > 45 || word.startMs < words[index - 1]?.startMs),
      ).toEqual([]);
    },
  );

  test('an episode with no times asks for a pace', async () => {
    await expect(
      readTranscript(testData('episodes/metamuse-47-designing-creative-tools.txt')),
    ).rejects.toThrow(UntimedError);
  });
});
