import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { scratch } from '../testing/scratch.ts';
import { formatTranscript, type FormatOptions } from './format-transcript.ts';
import { parseTranscript } from './parse-transcript.ts';

const inScratch = scratch();
const source = parseTranscript(`1
00:00:03,000 --> 00:00:05,500
Café & crème,
<i>s'il vous plaît</i>

2
00:00:07,250 --> 00:00:09,000
Über 3 Brücken?

3
01:02:03,400 --> 01:02:06,000
That is all, folks.
`);
const flat = (text: string) => text.replace(/\s+/g, ' ').replace('’', "'");

// ffmpeg reads neither TTML, TMP, EBU STL nor SRV3.
test.for<FormatOptions & { ms: number }>([
  { format: 'srt', ms: 0 },
  { format: 'vtt', ms: 0 },
  { format: 'vtt', wordTimes: true, ms: 0 },
  { format: 'ass', ms: 5 },
  { format: 'ass', style: 'karaoke', ms: 5 },
  { format: 'ass', style: 'fade', ms: 5 },
  { format: 'sbv', ms: 0 },
  { format: 'microdvd', ms: 25 },
  { format: 'mpl2', ms: 50 },
  { format: 'sami', ms: 0 },
  { format: 'lrc', ms: 5 },
  // ffmpeg takes a timecode for a clock time, and drop-frame labels stray two frames from it.
  { format: 'scc', ms: 70 },
])('ffmpeg reads our $format $style', async ({ ms, ...options }) => {
  const file = inScratch(`ours.${options.format}`);
  writeFileSync(file, formatTranscript(source, options));
  const { stdout } = await ffmpeg(['-i', fileArg(file), '-f', 'srt', 'pipe:1']);
  const { cues } = parseTranscript(stdout);
  expect(cues.map(({ text }) => flat(text))).toEqual(source.cues.map(({ text }) => flat(text)));
  for (const [index, cue] of cues.entries()) {
    expect(Math.abs(cue.startMs - source.cues[index].startMs)).toBeLessThanOrEqual(ms);
    expect(Math.abs(cue.endMs - source.cues[index].endMs)).toBeLessThanOrEqual(ms);
  }
});

test.for(['srt', 'webvtt', 'ass', 'ttml', 'lrc'])("we read ffmpeg's %s", async (muxer) => {
  const file = inScratch('source.srt');
  writeFileSync(file, formatTranscript(source, { format: 'srt' }));
  const codec = muxer === 'lrc' ? 'text' : muxer;
  const { stdout } = await ffmpeg(['-i', fileArg(file), '-c:s', codec, '-f', muxer, 'pipe:1']);
  const { words } = parseTranscript(stdout, { strict: true });
  expect(words.map(({ text }) => text)).toEqual(source.words.map(({ text }) => text));
  expect(words.at(-4).startMs).toBe(3_723_400);
});
