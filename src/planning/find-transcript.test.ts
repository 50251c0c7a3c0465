import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { makeNumberedRecording } from '../testing/numbered-recording.ts';
import { srt } from '../testing/read-sample.ts';
import { scratch } from '../testing/scratch.ts';
import { findTranscript } from './find-transcript.ts';

const folder = scratch();
const plain = await makeNumberedRecording(folder('plain.mp4'), { rate: '5', seconds: 2 });

/** The recording again, with a subtitle stream for each text, whose one cue starts at 0:00.5. */
async function withStreams(name: string, texts: string[], args: string) {
  const inputs = texts.flatMap((text, index) => {
    writeFileSync(folder(`stream-${index}`), `1\n00:00:00,500 --> 00:00:01,500\n${text}\n`);
    return ['-f', 'srt', '-i', folder(`stream-${index}`)];
  });
  const maps = [plain, ...texts].flatMap((_, index) => ['-map', String(index)]);
  await ffmpeg([
    '-i',
    plain,
    ...inputs,
    ...maps,
    '-c:v',
    'copy',
    '-c:a',
    'copy',
    ...args.split(' '),
    folder(name),
  ]);
  return folder(name);
}
const french = await withStreams('french.mp4', ['inside'], '-c:s mov_text -metadata:s:a language=fra');

function beside(files: Record<string, string>, recording = french) {
  const media = path.join(mkdtempSync(folder('case-')), 'My Talk.mp4');
  copyFileSync(recording, media);
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(media, '..', name), text);
  return media;
}
const wordsOf = (found) => found.transcript.words.map(({ text }) => text.trim()).join(' ');

describe('a file beside the recording', () => {
  const [right, wrong] = [srt('right'), srt('wrong')];
  const timedWords = '[{"text":"right","startMs":0,"endMs":400}]';
  test.for<[string, Record<string, string>]>([
    ['in another case', { 'my talk.SRT': right }],
    ['named after the whole file', { 'My Talk.mp4.srt': right }],
    ['as Zoom names it', { 'My Talk.transcript.vtt': `WEBVTT\n\n${right}` }],
    ['with word times before subtitles', { 'My Talk.srt': wrong, 'My Talk.json': timedWords }],
    ['in the spoken language', { 'My Talk.de.srt': wrong, 'My Talk.fr.srt': right }],
    ['past JSON that is something else', { 'My Talk.json': '{"camera":"A7"}', 'My Talk.srt': right }],
  ])('is found %s', async ([, files]) => {
    expect(wordsOf(await findTranscript({ media: beside(files) }))).toBe('right');
  });

  test("is not another recording's, nor show notes", async () => {
    const onWarning = vi.fn();
    const media = beside(
      { 'My Talk.part2.srt': wrong, 'My Talk.txt': '0:00 Welcome\n12:30 The news' },
      plain,
    );
    expect(await findTranscript({ media, onWarning })).toBeNull();
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining('looks like notes')]]);
  });

  test('gives way to the one that is named', async () => {
    const media = beside({ 'My Talk.srt': wrong, 'other.srt': right });
    const transcript = path.join(media, '../other.srt');
    expect(wordsOf(await findTranscript({ media, transcript }))).toBe('right');
  });

  test('that is unreadable is passed over with a warning, or is an error when strict', async () => {
    const onWarning = vi.fn();
    const media = beside({ 'My Talk.srt': '<!doctype html><p>Not found' });
    expect(wordsOf(await findTranscript({ media, onWarning }))).toBe('inside');
    expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('My Talk.srt'));
    await expect(findTranscript({ media, strict: true })).rejects.toThrow('My Talk.srt');
  });
});

describe('a subtitle stream', () => {
  test.for([
    ['text.mp4', '-c:s mov_text'],
    ['styled.mkv', '-c:s ass -output_ts_offset 1'],
    ['late.mkv', '-c:s webvtt -output_ts_offset 7'],
  ])("in %s is timed from the recording's first frame", async ([name, args]) => {
    const { transcript } = await findTranscript({ media: await withStreams(name, ['<i>Déjà</i> vu'], args) });
    expect(transcript.cues).toMatchObject([{ text: 'Déjà vu', startMs: 500, endMs: 1500 }]);
  });

  test('is chosen by the language of the sound, and is never a forced one', async () => {
    const languages = ['a:0 language=fra', 's:0 language=eng', 's:1 language=fra', 's:2 language=fra'];
    const args = `-c:s srt -disposition:s:1 forced ${languages.map((tag) => `-metadata:s:${tag}`).join(' ')}`;
    const found = await findTranscript({
      media: await withStreams('three.mkv', ['no', 'signs', 'oui'], args),
    });
    expect([wordsOf(found), found.transcript.language]).toEqual(['oui', 'fr']);
  });
});
