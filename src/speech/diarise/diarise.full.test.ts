import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { scratch } from '../../testing/scratch.ts';
import { describeWithData, testData } from '../../testing/test-data.ts';
import type { Word } from '../../text/word.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';
import { transcriptFromWords } from '../../transcript/transcript-from-words.ts';
import { diarise } from './diarise.ts';

const at = scratch();

async function label(file: string, words: Word[]) {
  const unlabelled = transcriptFromWords(words.map((word) => ({ ...word, speaker: undefined })));
  return (await diarise(await probeMedia(file), unlabelled, { onWarning: expect.unreachable })).words;
}

const shareRight = (found: Word[], truth: Word[]) =>
  found.filter(({ speaker }, word) => speaker === truth[word].speaker).length / truth.length;

/** A line's words, spread evenly. */
const spread = (texts: string[], from: number, to: number, speaker?: string): Word[] =>
  texts.map((text, word) => ({
    text: ` ${text}`,
    startMs: 1000 * (from + ((to - from) * word) / texts.length),
    endMs: 1000 * (from + ((to - from) * (word + 1)) / texts.length),
    speaker,
  }));

it("downloads the model, and finds the demo's two speakers", async () => {
  const { words } = await readTranscript(path.join(PACKAGE_ROOT, 'public/demo/demo.json'));
  expect(
    shareRight(await label(path.join(PACKAGE_ROOT, 'public/demo/demo.mp4'), words), words),
  ).toBeGreaterThan(0.95);
});

it('labels a long first pass from fewer windows, and as well', async () => {
  const demo = path.join(PACKAGE_ROOT, 'public/demo/demo');
  const { durationMs } = await probeMedia(`${demo}.mp4`);
  const rounds = Math.ceil(420_000 / durationMs);
  const looped = [
    '-vn',
    '-af',
    `aresample=16000,apad,atrim=0:${durationMs / 1000},aloop=${rounds - 1}:${16 * durationMs}`,
  ];
  await ffmpeg(['-i', fileArg(`${demo}.mp4`), ...looped, fileArg(at('long.wav'))]);
  const { words } = await readTranscript(`${demo}.json`);
  const truth = Array.from({ length: rounds }, (_, round) => round * durationMs).flatMap((byMs) =>
    words.map((word) => ({ ...word, startMs: word.startMs + byMs, endMs: word.endMs + byMs, rough: true })),
  );
  expect(shareRight(await label(at('long.wav'), truth), truth)).toBeGreaterThan(0.95);
});

describeWithData('real voices', () => {
  it('tells two women on one telephone line apart', async () => {
    const lines = (await readFile(testData('voices/phone-call.stm'), 'utf8')).trim().split('\n');
    const truth = lines.flatMap((line) => {
      const [, , name, from, to, ...texts] = line.trim().split(' ');
      return spread(texts, Number(from), Number(to), name === 'Diane' ? 'A' : 'B');
    });
    const found = await label(testData('voices/phone-call.flac'), truth);
    expect(new Set(found.map(({ speaker }) => speaker))).toEqual(new Set('AB'));
    // Which of them is A hangs on the opening "Hello?", which is too short to place.
    const share = shareRight(found, truth);
    expect(Math.max(share, 1 - share)).toBeGreaterThan(0.9);
  });

  it('keeps a lecturer who shouts and is applauded as one speaker', async () => {
    const { words } = await readTranscript(testData('media/lecture.whisper.json'));
    const found = await label(testData('media/lecture.webm'), words);
    expect(new Set(found.map(({ speaker }) => speaker))).toEqual(new Set('A'));
  });

  it('marks where two talk at once, and makes no third speaker of them', async () => {
    const inputs = [
      '1998-15444-0000',
      '1998-15444-0001',
      '2033-164914-0000',
      '2033-164914-0001',
      '2033-164914-0002',
    ];
    const graph =
      '[0][1]concat=n=2:v=0:a=1,atrim=0:18,loudnorm[a];[2][3][4]concat=n=3:v=0:a=1,atrim=0:18,loudnorm,adelay=12000[b];[a][b]amix=normalize=0';
    const files = inputs.flatMap((name) => ['-i', fileArg(testData(`voices/readers/${name}.flac`))]);
    await ffmpeg([...files, '-filter_complex', graph, '-ar', '16000', fileArg(at('both.wav'))]);
    const found = await label(at('both.wav'), spread(new Array<string>(90).fill('word'), 0, 30));
    expect(new Set(found.map(({ speaker }) => speaker))).toEqual(new Set('AB'));
    const marked = found.filter(({ overlap }) => overlap).map(({ startMs }) => startMs);
    expect(marked.length).toBeGreaterThan(5);
    expect(marked.filter((ms) => ms < 11_000 || ms > 19_000)).toEqual([]);
  });
});
