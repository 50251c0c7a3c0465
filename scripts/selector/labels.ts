import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { analyze, type Analysis, type Span } from '../../src/highlights/analysis/analyze.ts';
import type { TimeRange } from '../../src/text/word.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';

/** Set aside before any labelling. Nothing is trained or tuned on them. */
export const HELD_OUT_SHOWS = [
  'metamuse',
  'founders-talk',
  'open-source-stories',
  'white-house-conversations',
  'congreso-speeches',
  'faraday-lectures',
];

/** A sentence's start in ms, and its grades for opening, ending and worth. */
export type SentenceLabels = {
  file: string;
  sentences: [number, string][];
  clips: [number, number, number][];
};

/** The keys of a clip's lines that are worse than none, harmless, and worth keeping. */
export type HookLabels = { file: string; startMs: number; endMs: number; grades: [string, string, string] };

/** A passage's times, whether it starts and ends cleanly (1 or 0), and its grade from 0 to 100. */
export type PassageLabels = { file: string; passages: [number, number, number, number, number][] };

/** Names a line without quoting it. */
export const lineKey = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 5);

export const showOf = (file: string): string => file.split('/')[0]!;

export async function readLabels<Row>(name: string): Promise<Row[]> {
  const text = await readFile(new URL(`labels/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Row);
}

export function dataFile(...parts: string[]): string {
  const folder = process.env.REELWRIGHT_TEST_DATA;
  if (folder) return path.join(folder, ...parts);
  console.error('Skipped: REELWRIGHT_TEST_DATA does not name the folder of test data.');
  process.exit(0);
}

export const analyzeFile = async (file: string): Promise<Analysis> =>
  analyze(await readTranscript(dataFile('conversations', file)));

/** The sentences that lie between two times. */
export const spanBetween = ({ sentences }: Analysis, startMs: number, endMs: number): Span => ({
  first: sentences.findIndex((sentence) => sentence.startMs >= startMs),
  last: sentences.findLastIndex((sentence) => sentence.endMs <= endMs),
});

export type Episode = { file: string; genre: string; teasers?: TimeRange[] };

export const readIndex = async (): Promise<Episode[]> =>
  JSON.parse(await readFile(dataFile('conversations', 'index.json'), 'utf8')) as Episode[];

/** Park and Miller's generator, so that a baseline is the same in every run. */
export function seededRandom(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Whether a clip has half of a teaser in it. */
export const covers = (clip: TimeRange, { startMs, endMs }: TimeRange): boolean =>
  Math.min(clip.endMs, endMs) - Math.max(clip.startMs, startMs) >= (endMs - startMs) / 2;
