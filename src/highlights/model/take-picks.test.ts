import { readFile, writeFile } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { expect, it, vi } from 'vitest';
import { splitPrompt } from '../../llm/question.ts';
import { scratch } from '../../testing/scratch.ts';
import { BAKERY_SHOW, saidIn, speak } from '../../testing/speak.ts';
import { selectHighlights } from '../select-highlights.ts';

const at = scratch();
const show = speak(BAKERY_SHOW);
const other = speak(
  Array.from({ length: 60 }, (_, n) => `Host: The tide came in on day ${n} of the year.`).join('\n'),
);
const limits = { count: 1, min: 15, max: 35 };

async function answer(transcript = show) {
  expect(await selectHighlights(transcript, { ...limits, promptOut: at('prompt.txt') })).toEqual([]);
  const { transcriptId, sentences } = splitPrompt(await readFile(at('prompt.txt'), 'utf8')).data;
  const numberOf = (words: string) => (sentences as string[]).findIndex((line) => line.includes(words));
  const numbers = { firstSentence: numberOf('What makes'), lastSentence: numberOf('overnight') };
  const quotes = {
    firstWords: 'What makes a sourdough starter stay',
    lastWords: 'but heat destroys one overnight',
  };
  const chapters = [
    { sentence: numberOf('How do you hire'), title: 'Hiring' },
    { sentence: 1, title: 'Pricing' },
    { sentence: numbers.firstSentence, title: 'Starters' },
    { sentence: numbers.firstSentence + 1, title: 'Too soon' },
    { sentence: 900, title: 'Nowhere' },
  ];
  return { transcriptId, numbers, quotes, chapters };
}

it.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])(
  'takes picks and chapters saved as %s',
  async (encoding) => {
    const { transcriptId, numbers, quotes, chapters } = await answer();
    const clips = [{ ...numbers, ...quotes, title: 'A café’s farm', hook: '', posts: { x: 'Yeast.' } }];
    const copied = `Here you go:\r\n${JSON.stringify({ transcriptId, clips, chapters }).replace(/"([^"]*)"/g, '“$1”')}`;
    await writeFile(at('picks.txt'), iconv.encode(copied, encoding));
    const onChapters = vi.fn();
    const [clip] = await selectHighlights(show, { ...limits, picks: at('picks.txt'), onChapters });
    expect(saidIn(show.words, clip.segments[0])).toMatch(/^What makes.*overnight\.$/);
    expect(clip).toMatchObject({ title: 'A café’s farm', hook: '', posts: { x: 'Yeast.' } });
    expect(onChapters.mock.calls[0][0]).toMatchObject([
      { startMs: 0, title: 'Pricing' },
      { title: 'Starters' },
      { title: 'Hiring' },
    ]);
  },
);

it('keeps the payoff of a pick that is a little too long', async () => {
  const script = Array.from({ length: 40 }, (_, n) => `Host: Step ${n} of the story follows.`).join('\n');
  const story = speak(script);
  const picks = { clips: [{ firstSentence: 10, lastSentence: 22 }] };
  const [clip] = await selectHighlights(story, { ...limits, picks });
  expect(saidIn(story.words, clip.segments[0])).toMatch(/^Step 11 .* 22 of the story follows\.$/);
});

it('refuses picks for another transcript, by their id or by their words', async () => {
  const { transcriptId, numbers, quotes } = await answer();
  for (const picks of [{ transcriptId, clips: [numbers] }, { clips: [{ ...numbers, ...quotes }] }])
    await expect(selectHighlights(other, { ...limits, picks })).rejects.toThrow('for another transcript');
});

it('follows the words into a transcript that has been corrected since', async () => {
  const { transcriptId, numbers, quotes } = await answer();
  const corrected = speak(`Host: One. Two. Three.${BAKERY_SHOW}`);
  const picks = { transcriptId, clips: [{ ...numbers, ...quotes }] };
  const [clip] = await selectHighlights(corrected, { ...limits, picks });
  expect(saidIn(corrected.words, clip.segments[0])).toMatch(/^What makes.*overnight\.$/);
});

it('says so when it is given the prompt or subtitles, and writes a prompt over no other file', async () => {
  await answer();
  await expect(selectHighlights(show, { ...limits, picks: at('prompt.txt') })).rejects.toThrow(
    'It is the prompt',
  );
  await writeFile(
    at('show.srt'),
    '1\n00:00:20,000 --> 00:00:45,000\nHello\n\n2\n00:45.000 --> 01:10.000\nAgain\n',
  );
  await expect(selectHighlights(show, { ...limits, picks: at('show.srt') })).rejects.toThrow(
    'like a transcript',
  );
  await expect(selectHighlights(show, { ...limits, promptOut: at('show.srt') })).rejects.toMatchObject({
    code: 'would_overwrite',
  });
});
