// Prints each labelled passage's features, as the sentence model that REELWRIGHT_TEXT_MODEL selects gives them.
import { markAnalysis } from '../../src/highlights/analysis/mark-analysis.ts';
import { passageFeatures } from '../../src/highlights/learned/passage-features.ts';
import { analyzeFile, readLabels, showOf, spanBetween, type PassageLabels } from './labels.ts';

for (const { file, passages } of await readLabels<PassageLabels>('passages')) {
  const analysis = await markAnalysis(await analyzeFile(file), { onWarning: console.error });
  const describe = passageFeatures(analysis);
  for (const [startMs, endMs, start, end, grade] of passages) {
    const described = describe(spanBetween(analysis, startMs, endMs));
    const features = { ...described.start, ...described.end, ...described.whole };
    console.log(
      JSON.stringify({ show: showOf(file), reader: analysis.reader.name, features, start, end, grade }),
    );
  }
}
