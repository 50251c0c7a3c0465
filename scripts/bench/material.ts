import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Word } from '../../src/text/word.ts';
import { cacheDir } from '../../src/files/cache-dir.ts';
import { PACKAGE_ROOT } from '../../src/files/package-root.ts';
import { writeWhole } from '../../src/files/write-whole.ts';
import { ffmpeg, fileArg } from '../../src/media/ffmpeg.ts';
import { BT709_ARGS } from '../../src/render/encoding.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';

/** A 1080p30 recording and its words. */
export type Material = { name: string; file: string; words: Word[] };

export const MINUTE_MS = 60_000;

/** One minute: real footage under a real lecture where the test data is present, and otherwise the demo. */
export async function oneMinute(): Promise<Material> {
  const media = path.resolve(process.env.REELWRIGHT_TEST_DATA ?? '', 'media');
  const real = Boolean(process.env.REELWRIGHT_TEST_DATA) && existsSync(media);
  const demo = path.join(PACKAGE_ROOT, 'public/demo/demo');
  const [picture, sound, transcript] = real
    ? ['two-speakers-at-once.mp4', 'lecture.webm', 'lecture.whisper.json'].map((name) =>
        path.join(media, name),
      )
    : [`${demo}.mp4`, `${demo}.mp4`, `${demo}.json`];
  const name = real ? 'two-speakers-at-once.mp4 looped under the lecture' : 'the demo';
  const file = await made(real ? 'lecture.mp4' : 'demo.mp4', [
    ...[
      '-stream_loop',
      '-1',
      '-i',
      fileArg(picture!),
      '-i',
      fileArg(sound!),
      '-map',
      '0:v',
      '-map',
      '1:a',
      '-t',
      '60',
    ],
    ...[
      '-vf',
      'scale=1920:1080,fps=30',
      '-c:v',
      'libx264',
      '-preset',
      'veryfast',
      '-crf',
      '20',
      '-g',
      '120',
      ...BT709_ARGS,
      '-c:a',
      'aac',
    ],
  ]);
  const { words } = await readTranscript(transcript!);
  return { name, file, words: words.filter(({ endMs }) => endMs <= MINUTE_MS) };
}

/** The minute over and over, without encoding it again. */
export async function repeated({ name, file, words }: Material, minutes: number): Promise<Material> {
  const shifted = (byMs: number): Word[] =>
    words.map((word) => ({ ...word, startMs: word.startMs + byMs, endMs: word.endMs + byMs }));
  return {
    name,
    file: await made(`${minutes}-${path.basename(file)}`, [
      '-stream_loop',
      String(minutes),
      '-i',
      fileArg(file),
      '-t',
      String(minutes * 60),
      '-c',
      'copy',
    ]),
    words: Array.from({ length: minutes }, (_, minute) => shifted(minute * MINUTE_MS)).flat(),
  };
}

/** A file that ffmpeg makes from these arguments, kept in the cache. */
export async function made(name: string, args: string[]): Promise<string> {
  const file = cacheDir('bench', name);
  if (!existsSync(file)) await writeWhole(file, (temporary) => ffmpeg([...args, fileArg(temporary)]));
  return file;
}
