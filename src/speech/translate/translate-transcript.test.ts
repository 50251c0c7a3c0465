import fc from 'fast-check';
import { beforeAll, expect, it, vi } from 'vitest';
import { completion, startOpenAiServer, type Route } from '../../testing/openai-server.ts';
import { scratch } from '../../testing/scratch.ts';
import { askedOf, translatorRoute } from '../../testing/translator-route.ts';
import { formatTranscript } from '../../transcript/format-transcript.ts';
import { parseTranscript } from '../../transcript/parse-transcript.ts';
import { shareText } from './share-text.ts';
import { translateTranscript } from './translate-transcript.ts';

const at = scratch();
beforeAll(() => void vi.stubEnv('REELWRIGHT_CACHE', at('cache')));

const srt = (...texts: string[]) =>
  texts
    .map((text, index) => `${index + 1}\n00:00:0${index},000 --> 00:00:0${index},900\n${text}\n`)
    .join('\n');
const TALK = [
  'If I release the bob,',
  'it swings back.',
  '[applause]',
  '<i>Physics works.</i>',
  '- Alive?\n- Yes.',
];

async function translate(route: Route, more = {}, texts = TALK) {
  const { baseUrl, requests } = await startOpenAiServer({ '/chat/completions': route });
  const result = await translateTranscript(parseTranscript(srt(...texts)), {
    into: 'Spanish',
    llmBaseUrl: baseUrl,
    ...more,
  });
  return { result, asked: requests.map(askedOf) };
}

it('sends whole sentences with the terms that occur, and keeps each cue and its time', async () => {
  const { result, asked } = await translate(translatorRoute(), {
    glossary: ['bob=pesa', 'Physics', 'chin=barbilla'],
  });
  expect(asked[0].lines[0].text).toBe('If I release the bob, it swings back.');
  expect(asked[0].glossary).toEqual([
    { term: 'bob', translation: 'pesa' },
    { term: 'Physics', translation: 'Physics' },
  ]);
  expect(result.language).toBe('es');
  expect(formatTranscript(result, { format: 'srt' }).trim()).toBe(
    srt(
      'IF I RELEASE THE BOB,',
      'IT SWINGS BACK.',
      '[APPLAUSE]',
      '<i>PHYSICS WORKS.</i>',
      '- ALIVE?\n- YES.',
    ).trim(),
  );
});

it('asks for fewer lines, with the rest as context, when a model loses some', async () => {
  const forgetful: Route = (request, earlier) =>
    askedOf(request).lines.length > 2
      ? completion({ translations: [{ id: 1, text: 'x' }] })
      : translatorRoute()(request, earlier);
  const { result, asked } = await translate(forgetful);
  expect(result.cues.map(({ text }) => text)).toEqual(
    parseTranscript(srt(...TALK)).cues.map(({ text }) => text.toUpperCase()),
  );
  expect(asked.at(-1).before.at(-1).text).toBe('[applause]');
});

it('fails rather than leave a cue untranslated', async () => {
  await expect(translate(translatorRoute(() => ' '))).rejects.toThrow('one translation for each id');
});

it('leaves no cue empty when a sentence comes back as one word', async () => {
  const { result } = await translate(
    translatorRoute((text) => text.split(' ')[0]!),
    {},
    ['Thank you', 'very much.'],
  );
  expect(result.cues.map(({ text }) => text)).toEqual(['Thank', 'very']);
});

it('can keep both languages', async () => {
  const { result } = await translate(translatorRoute(), { bilingual: true });
  expect(result.cues[1]!.text).toBe('it swings back.\nIT SWINGS BACK.');
});

it('shares out every word once', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 80 }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(fc.array(fc.stringMatching(/^[a-z]{1,12},?$/), { minLength: 6 }), sizes, (words, wanted) => {
      const pieces = shareText(words.join(' '), wanted)!;
      expect(pieces.filter(Boolean)).toHaveLength(wanted.length);
      expect(pieces.join(' ')).toBe(words.join(' '));
    }),
    { seed: 1 },
  );
});

const echo: Route = (request) => completion({ translations: askedOf(request).lines });

it('fails when the lines come back unchanged', async () => {
  await expect(translate(echo)).rejects.toThrow(/unchanged, and not in Spanish/);
});

it('accepts unchanged names, kept terms, and lines that were in that language already', async () => {
  const texts = [
    'Ana Ruiz.',
    'Massachusetts Institute of Technology.',
    'Y por eso la pesa no me toca cuando vuelve.',
  ];
  const { result } = await translate(echo, { glossary: ['Massachusetts Institute of Technology'] }, texts);
  expect(result.cues.map(({ text }) => text.replace('\n', ' '))).toEqual(texts);
});
