// Prints the features of labelled passages, as the sentence model that REELWRIGHT_TEXT_MODEL selects gives them.
import { markAnalysis } from '../../src/highlights/analysis/mark-analysis.ts';
import { passageFeatures } from '../../src/highlights/learned/passage-features.ts';
import { readCold } from '../../src/highlights/learned/read-cold.ts';
import {
  analyzeFile,
  readLabels,
  showOf,
  spanBetween,
  type PassageLabels,
  type SentenceLabels,
} from './labels.ts';

/** A model is too sure of what it was trained on, so only its marks of other transcripts and shows are of use here. */
const LEFT_OUT = { sentences: ['away-from-keyboard'], critic: ['away-from-keyboard', 'hope-in-source'] };

const trainedOn = (await readLabels<SentenceLabels>('sentences')).map(({ file }) => file);
for (const { file, passages } of await readLabels<PassageLabels>('passages')) {
  const show = showOf(file);
  if (trainedOn.includes(file) && !LEFT_OUT.sentences.includes(show)) continue;
  const analysis = await markAnalysis(await analyzeFile(file), { onWarning: console.error });
  const { name, encoder } = analysis.reader;
  const describe = passageFeatures(analysis);
  const spans = passages.map(([startMs, endMs]) => spanBetween(analysis, startMs, endMs));
  const verdicts =
    name === 'english' && LEFT_OUT.critic.includes(show) ? await readCold(analysis, encoder!, spans, {}) : [];
  passages.forEach(([, , start, end, grade], at) => {
    const described = describe(spans[at]!);
    const features = { ...described.start, ...described.end, ...described.whole };
    console.log(JSON.stringify({ show, features, critic: verdicts[at], start, end, grade }));
  });
}
