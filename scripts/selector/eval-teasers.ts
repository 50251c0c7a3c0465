// Counts how often the offline selector finds the passage that a show's own editor chose as its teaser.
// Usage: npm run eval:highlights [-- SHOW]. The method is in docs/selector-model.md.
import { readFile } from 'node:fs/promises';
import { selectHighlights } from '../../src/highlights/select-highlights.ts';
import { mean, sum } from '../../src/numbers/statistics.ts';
import type { TimeRange } from '../../src/text/word.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';
import { covers, dataFile, readIndex, seededRandom } from './labels.ts';

const RANDOM_TRIALS = 2000;
const show = process.argv[2] ?? 'metamuse';
const random = seededRandom(1);

/** 1 if one of the clips covers half of one of the teasers. */
function caught(teasers: TimeRange[], clips: TimeRange[]): number {
  return Number(teasers.some((teaser) => clips.some((clip) => covers(clip, teaser))));
}

/** Windows of these lengths that do not overlap, like the selector's clips. */
function randomWindows(lengths: number[], durationMs: number): TimeRange[] {
  const gaps = lengths.map(() => random() * (durationMs - sum(lengths))).sort((a, b) => a - b);
  return lengths.map((lengthMs, at) => {
    const startMs = gaps[at]! + sum(lengths.slice(0, at));
    return { startMs, endMs: startMs + lengthMs };
  });
}

const labelled = JSON.parse(await readFile(dataFile('highlights', 'highlights.json'), 'utf8')) as {
  file: string;
  highlights: TimeRange[];
}[];
const episodes = [
  ...(await readIndex()).map(({ file, teasers = [] }) => ({ folder: 'conversations', file, teasers })),
  ...labelled.map(({ file, highlights }) => ({ folder: 'highlights', file, teasers: highlights })),
].filter(({ file, teasers }) => file.startsWith(show) && teasers.length > 0);

const [selector, chance]: [number[], number[]] = [[], []];
for (const { folder, file, teasers } of episodes) {
  const transcript = await readTranscript(dataFile(folder, file));
  const clips = (await selectHighlights(transcript)).flatMap(({ segments }) => segments);
  const [lengths, durationMs] = [
    clips.map(({ startMs, endMs }) => endMs - startMs),
    transcript.words.at(-1)!.endMs,
  ];
  selector.push(caught(teasers, clips));
  chance.push(
    mean(Array.from({ length: RANDOM_TRIALS }, () => caught(teasers, randomWindows(lengths, durationMs)))),
  );
}
console.log(`${show}: the default clips catch a teaser in ${sum(selector)} of ${episodes.length} episodes.`);
console.log(
  `Random windows of the same lengths do in ${sum(chance).toFixed(1)}, so that is ${(sum(selector) / sum(chance)).toFixed(2)} times as often.`,
);
