import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tightenClip } from '../editing/tighten/tighten-clip.ts';
import { fitFillers } from '../speech/transcribe/fit-fillers.ts';
import type { TimeRange, Word } from '../text/word.ts';
import { transcriptFromWords } from '../transcript/transcript-from-words.ts';
import { doubtUnheard } from './doubt-unheard.ts';
import { withHesitations } from './with-hesitations.ts';

const inTurn = (text: string): Word[] =>
  text.split(' ').map((word, at) => ({ text: ` ${word}`, startMs: at * 500, endMs: (at + 1) * 500 }));
const levels = (loud: TimeRange[], { startMs, endMs }: TimeRange) => ({
  startMs,
  stepMs: 10,
  decibels: Array.from({ length: (endMs - startMs) / 10 }, (_, step) =>
    loud.some((range) => range.startMs <= startMs + step * 10 && startMs + step * 10 < range.endMs)
      ? -15
      : -60,
  ),
});

/** Leaves words out as Whisper does: the next one starts where they did. */
function leaveOut(said: Word[], isLeftOut: (word: Word, at: number) => boolean): Word[] {
  const kept = said.filter((word, at) => !isLeftOut(word, at));
  return kept.map((word, at) => ({ ...word, startMs: kept[at - 1]?.endMs ?? 0 }));
}

async function tighten(words: Word[], heard: Word[]) {
  const clip = {
    id: 'a',
    source: 'a.mp4',
    segments: [{ startMs: 0, endMs: heard.at(-1)!.endMs }],
    captions: words,
  };
  const transcript = { ...transcriptFromWords(words), language: 'en' };
  const { segments, captions } = await withHesitations(clip, { transcript, heard }, (whole, said) =>
    tightenClip(whole, { transcript: said, listen: async (range) => levels(heard, range) }),
  );
  return {
    plays: heard.filter((word) =>
      segments.some((each) => each.startMs < word.endMs && word.startMs < each.endMs),
    ),
    text: captions!.map(({ text }) => text).join(''),
    segments,
  };
}

it('cuts the fillers and repeats that only the verbatim pass heard', async () => {
  const said = inTurn('We start at, um, four in the, the morning. Uh, bread goes in.');
  const { plays, text } = await tighten(
    leaveOut(said, (_, at) => [3, 6, 9].includes(at)),
    said,
  );
  expect(text).toBe(' We start at, four in the morning. bread goes in.');
  expect(plays.map((word) => word.text).join('')).toBe(text);
});

it('keeps a word that the verbatim pass took for a filler', async () => {
  const { segments, text } = await tighten(inTurn('It is a good oven.'), inTurn('It is uh good oven.'));
  expect(segments).toHaveLength(1);
  expect(text).toBe(' It is a good oven.');
});

it('plays and shows every real word, wherever the fillers are', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.boolean(), { maxLength: 20 }), async (fillers) => {
      const said = inTurn(
        [...fillers, false]
          .map((isFiller, at) => (isFiller ? 'um' : `w${String.fromCharCode(97 + at)}`))
          .join(' '),
      );
      const real = said.filter(({ text }) => text !== ' um');
      const { plays, text } = await tighten(
        leaveOut(said, (word) => !real.includes(word)),
        said,
      );
      expect(plays).toEqual(real);
      expect(text).toBe(real.map((word) => word.text).join(''));
    }),
    { seed: 3, numRuns: 60 },
  );
});

it('finds the edges of a filler in the sound, when its times are early or late', () => {
  const sounds = [0, 700, 1300].map((startMs) => ({ startMs, endMs: startMs + 500 }));
  for (const startMs of [400, 820]) {
    const words = [
      { text: ' so', startMs: 0, endMs: 400 },
      { text: ' um', startMs, endMs: 1050 },
      { text: ' yes', startMs: 1420, endMs: 1800 },
    ];
    const [, um] = fitFillers(
      words,
      (word) => word === words[1],
      levels(sounds, { startMs: 0, endMs: 1800 }),
    );
    expect(um!.startMs).toBeCloseTo(700, -1.5);
    expect(um!.endMs).toBeCloseTo(1200, -1.5);
  }
});

it('marks the part of a clip whose speech has no captions', () => {
  const clip = { id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 15_000 }], captions: [] };
  expect(doubtUnheard(clip, [{ startMs: 3000, endMs: 20_000 }]).doubts).toEqual([
    { kind: 'captions', message: 'Speech here has no captions.', startMs: 3000, endMs: 15_000 },
  ]);
  expect(doubtUnheard(clip, [{ startMs: 14_800, endMs: 20_000 }])).toBe(clip);
});
