// Prints the features of minute-long windows of the training shows, and whether each has half of an editor's teaser.
import { markAnalysis } from '../../src/highlights/analysis/mark-analysis.ts';
import { passageFeatures } from '../../src/highlights/learned/passage-features.ts';
import {
  analyzeFile,
  covers,
  HELD_OUT_SHOWS,
  readIndex,
  readLabels,
  showOf,
  type SentenceLabels,
} from './labels.ts';

const WINDOW_MS = 55_000;

const trainedOn = (await readLabels<SentenceLabels>('sentences')).map(({ file }) => file);
for (const { file, teasers = [] } of await readIndex()) {
  if (teasers.length === 0 || trainedOn.includes(file) || HELD_OUT_SHOWS.includes(showOf(file))) continue;
  const analysis = await markAnalysis(await analyzeFile(file), { onWarning: console.error });
  const { sentences, housekeeping } = analysis;
  const describe = passageFeatures(analysis);
  for (let first = 0; first < sentences.length; first += 2) {
    const { startMs } = sentences[first]!;
    const last = sentences.findIndex(({ endMs }) => endMs >= startMs + WINDOW_MS);
    if (last < first || housekeeping.slice(first, last + 1).includes(true)) continue;
    const teaser = teasers.some((each) => covers({ startMs, endMs: sentences[last]!.endMs }, each));
    console.log(JSON.stringify({ features: describe({ first, last }).whole, teaser }));
  }
}
