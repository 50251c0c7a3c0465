import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { addTo } from '../../src/numbers/vectors.ts';
import { readSound, SAMPLE_RATE, SAMPLES_PER_MS } from '../../src/speech/sound/read-sound.ts';
import { encodeWav } from '../../src/speech/voices/encode-wav.ts';
import type { Word } from '../../src/text/word.ts';
import { wordsOf, type Case, type Turn } from './case.ts';

/** Whole utterances; turns of 3 to 20 words, cut even in mid-phrase; or whole ones that start 2.5 s too soon. */
export type Pace = 'whole' | 'quick' | 'overlapping';
export type Splice = { readers: string[]; pace: Pace };

const TUNING = ['1688', '1998', '2033'];
const SET_ASIDE = ['2414', '533'];
const OVERLAP_MS = 2500;

export const isSetAside = ({ readers }: Splice): boolean => readers.some((one) => SET_ASIDE.includes(one));

export const spliceName = ({ readers, pace }: Splice): string => `${readers.join('+')}, ${pace}`;

const ALL = [...TUNING, ...SET_ASIDE];
const PAIRS = ALL.flatMap((one, at) => ALL.slice(at + 1).map((other) => [one, other]));
export const SPLICES: Splice[] = [
  ...ALL.map((one): Splice => ({ readers: [one], pace: 'whole' })),
  ...[...PAIRS, TUNING, ALL].flatMap((readers) =>
    (['whole', 'quick'] as const).map((pace) => ({ readers, pace })),
  ),
  ...[TUNING.slice(0, 2), TUNING.slice(1), SET_ASIDE].map((readers): Splice => ({
    readers,
    pace: 'overlapping',
  })),
];

type Piece = { sound: Float32Array; words: Word[] };
const utterances = new Map<string, Promise<Piece[]>>();

async function readUtterances(folder: string, reader: string): Promise<Piece[]> {
  const pieces: Piece[] = [];
  for (const name of (await readdir(folder)).filter((file) => file.startsWith(`${reader}-`)).sort()) {
    const media = await probeMedia(path.join(folder, name));
    const sound = await readSound(media, [{ startMs: 0, endMs: media.durationMs }], {});
    pieces.push({ sound, words: await wordsOf(media.file, 'tiny') });
  }
  return pieces;
}

/** A conversation in which the readers take turns. It is the same on every run. */
export async function spliceCase(data: string, { readers, pace }: Splice, work: string): Promise<Case> {
  let seed = Number(readers.join('').slice(-9));
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const queues: Piece[][] = [];
  for (const reader of readers) {
    if (!utterances.has(reader))
      utterances.set(reader, readUtterances(path.join(data, 'voices/readers'), reader));
    const length = (): number => (pace === 'quick' ? 3 + Math.floor(random() * 18) : Infinity);
    queues.push((await utterances.get(reader)!).flatMap((piece) => cut(piece, length)));
  }

  const placed: (Turn & Piece)[] = [];
  for (let who = 0, endMs = 0; queues[who]!.length > 0;) {
    const piece = queues[who]!.shift()!;
    const lengthMs = piece.sound.length / SAMPLES_PER_MS;
    const isEarly = pace === 'overlapping' && endMs > 0 && random() < 0.5 && lengthMs > OVERLAP_MS;
    const startMs = Math.round(endMs + (isEarly ? -OVERLAP_MS : random() * 400));
    placed.push({ ...piece, speaker: readers[who]!, startMs, endMs: (endMs = startMs + lengthMs) });
    who = (who + 1 + Math.floor(random() * (readers.length - 1))) % readers.length;
  }

  const mix = new Float32Array(Math.ceil(placed.at(-1)!.endMs) * SAMPLES_PER_MS);
  const words: Word[] = [];
  for (const { sound, startMs, words: own } of placed) {
    addTo(mix.subarray(startMs * SAMPLES_PER_MS, startMs * SAMPLES_PER_MS + sound.length), sound);
    // A recogniser writes down one voice at a time.
    const free = (words.at(-1)?.endMs ?? 0) - 1;
    words.push(...own.map((word) => shifted(word, startMs)).filter((word) => word.startMs >= free));
  }
  const name = spliceName({ readers, pace });
  const file = path.join(work, `${name}.wav`);
  await writeFile(file, encodeWav([mix], SAMPLE_RATE));
  return {
    name,
    file,
    words,
    turns: placed.map(({ speaker, startMs, endMs }) => ({ speaker, startMs, endMs })),
  };
}

const shifted = (word: Word, byMs: number): Word => ({
  ...word,
  startMs: word.startMs + byMs,
  endMs: word.endMs + byMs,
});

function cut({ sound, words }: Piece, length: () => number): Piece[] {
  const pieces: Piece[] = [];
  for (let from = 0; from < words.length;) {
    const own = words.slice(from, (from += length()));
    const [startMs, endMs] = [own[0]!.startMs, own.at(-1)!.endMs];
    pieces.push({
      sound: sound.subarray(startMs * SAMPLES_PER_MS, endMs * SAMPLES_PER_MS),
      words: own.map((word) => shifted(word, -startMs)),
    });
  }
  return pieces;
}
