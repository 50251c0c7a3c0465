// Counts how often the offline selector finds the passage that a show's own editor chose as its teaser.
// Usage: npm run eval:highlights [-- FOLDER]. The method is in docs/highlights.md.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import type { TimeRange } from '../src/text/word.ts';
import { selectHighlights } from '../src/highlights/select-highlights.ts';
import { readTranscript } from '../src/transcript/read-transcript.ts';

const COUNT = 5;
const WINDOW_MS = 60_000;
const RANDOM_TRIALS = 2000;

const labelsSchema = z.array(
  z.object({
    file: z.string(),
    durationMs: z.number(),
    highlights: z.array(z.object({ startMs: z.number(), endMs: z.number() })),
  }),
);
type Episode = z.infer<typeof labelsSchema>[number];

/** 1 if one of the clips covers half of one of the episode's labels. */
function found({ highlights }: Episode, clips: TimeRange[]): number {
  const covers = (clip: TimeRange, label: TimeRange): boolean =>
    Math.min(clip.endMs, label.endMs) - Math.max(clip.startMs, label.startMs) >=
    (label.endMs - label.startMs) / 2;
  return Number(highlights.some((label) => clips.some((clip) => covers(clip, label))));
}

const windows = (startOf: (index: number) => number): TimeRange[] =>
  Array.from({ length: COUNT }, (_, index) => startOf(index)).map((startMs) => ({
    startMs,
    endMs: startMs + WINDOW_MS,
  }));
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

let seed = 1;
/** Park and Miller's generator, so that the baseline is the same in every run. */
const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;

/** Windows that do not overlap, like the selector's clips. */
function randomWindows({ durationMs }: Episode): TimeRange[] {
  const gaps = Array.from({ length: COUNT }, () => random() * (durationMs - COUNT * WINDOW_MS)).sort(
    (a, b) => a - b,
  );
  return windows((index) => gaps[index]! + index * WINDOW_MS);
}

const folder =
  process.argv[2] ?? path.join(process.env.REELWRIGHT_TEST_DATA ?? '../shared/data', 'highlights');
const labelsFile = path.join(folder, 'highlights.json');
if (!existsSync(labelsFile)) {
  console.error(
    `${labelsFile} is missing.\nName its folder, or set REELWRIGHT_TEST_DATA to the folder above that.`,
  );
  process.exit(2);
}

const results = [];
for (const episode of labelsSchema.parse(JSON.parse(await readFile(labelsFile, 'utf8')))) {
  const { file, durationMs } = episode;
  const transcript = await readTranscript(path.join(folder, file));
  const highlights = await selectHighlights(transcript, { count: COUNT, min: 30, max: WINDOW_MS / 1000 });
  const clips = highlights.flatMap(({ segments }) => segments);
  results.push({
    show: file.replace(/(-episode)?-\d.*/, ''),
    clipMs: mean(clips.map(({ startMs, endMs }) => endMs - startMs)),
    rates: {
      selector: found(episode, clips),
      random: mean(Array.from({ length: RANDOM_TRIALS }, () => found(episode, randomWindows(episode)))),
      'evenly spaced': found(
        episode,
        windows((index) => ((index + 0.5) * durationMs) / COUNT - WINDOW_MS / 2),
      ),
      'first five': found(
        episode,
        windows((index) => index * WINDOW_MS),
      ),
    },
  });
}

const methods = ['selector', 'random', 'evenly spaced', 'first five'] as const;
const row = (name: string, cells: readonly string[]): void =>
  console.log(name.padEnd(16) + cells.map((cell) => cell.padStart(15)).join(''));
console.log(`Episodes in which one of ${COUNT} clips covers half of the editor's teaser\n`);
row('', ['episodes', ...methods, 'times random']);
for (const show of [...new Set(results.map((result) => result.show)), 'all']) {
  const own = results.filter((result) => show === 'all' || result.show === show);
  const rates = methods.map((method) => mean(own.map((result) => result.rates[method])));
  row(show, [
    String(own.length),
    ...rates.map((rate) => `${(100 * rate).toFixed(1)}%`),
    (rates[0]! / rates[1]!).toFixed(1),
  ]);
}
const clipSeconds = mean(results.map(({ clipMs }) => clipMs)) / 1000;
console.log(
  `\nThe selector's clips last ${clipSeconds.toFixed(0)} s on average, and the baselines' ${WINDOW_MS / 1000} s.`,
);
