import { expect, it } from 'vitest';
import { isHeard } from '../clip/words/clip-words.ts';
import { fieldPath } from '../clip/schema/validate.ts';
import { readTranscript } from '../transcript/read-transcript.ts';
import { findSlips } from './find-slips.ts';

const segment = { startMs: 13_500, endMs: 18_500 };
const captions = (await readTranscript('public/demo/demo.json')).words.filter((word) =>
  isHeard(word, segment),
);
const slips = (edits) =>
  findSlips(
    { id: 'a', source: 'demo.mp4', transcript: 'demo.json', segments: [segment], captions, ...edits },
    { folder: 'public/demo', nameOf: fieldPath },
  );

it('has nothing to say of a clip as it was planned, shortened or left without captions', async () => {
  expect(await slips({})).toEqual([]);
  expect(await slips({ segments: [{ ...segment, endMs: 16_000 }] })).toEqual([]);
  expect(await slips({ captions: undefined })).toEqual([]);
});

it('notices speech that a longer segment leaves without captions', async () => {
  const segments = [{ ...segment, endMs: 23_200 }];
  expect(await slips({ segments })).toEqual([expect.stringMatching(/segments\[0\] has 11 spoken words/)]);
  expect(await slips({ segments, transcript: 'moved.json' })).toEqual([]);
});

it('notices seconds in place of milliseconds', async () => {
  expect(await slips({ segments: [{ startMs: 3, endMs: 8 }] })).toEqual([
    expect.stringContaining('milliseconds'),
  ]);
});

it('notices a word that lost its space, but not words that all have none', async () => {
  expect(await slips({ captions: captions.with(4, { ...captions[4]!, text: 'raincloud' }) })).toEqual([
    expect.stringMatching(/captions\[4\]\.text .* "araincloud"/),
  ]);
  expect(await slips({ captions: captions.map((word) => ({ ...word, text: word.text.trim() })) })).toEqual(
    [],
  );
});
