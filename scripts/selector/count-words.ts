// Writes weights/common-words.json: the percentage of English recordings that use each stem, with every show equal.
import { writeFile } from 'node:fs/promises';
import { weightsFile } from '../../src/highlights/learned/weights.ts';
import { analyzeFile, readLabels, showOf, type SentenceLabels } from './labels.ts';

/** Rarer stems are left out, and count as rare. */
const LEAST_PERCENT = 5;

const shows = new Map<string, Set<string>[]>();
for (const { file } of await readLabels<SentenceLabels>('sentences')) {
  const { language, sentences } = await analyzeFile(file);
  const used = new Set(sentences.flatMap(({ terms }) => terms));
  if (language.code === 'en') shows.set(showOf(file), [...(shows.get(showOf(file)) ?? []), used]);
}
const percents = new Map<string, number>();
for (const episodes of shows.values()) {
  for (const term of episodes.flatMap((used) => [...used]))
    percents.set(term, (percents.get(term) ?? 0) + 100 / shows.size / episodes.length);
}
const common = [...percents]
  .filter(([, percent]) => percent >= LEAST_PERCENT)
  .sort(([a], [b]) => a.localeCompare(b));
await writeFile(
  weightsFile('common-words.json'),
  JSON.stringify(Object.fromEntries(common.map(([term, percent]) => [term, Math.round(percent)]))),
);
