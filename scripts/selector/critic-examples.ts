// Joins the labels of English passages to their text, and prints one training example a passage.
import { excerptOf } from '../../src/highlights/learned/read-cold.ts';
import { analyzeFile, readLabels, showOf, spanBetween, type PassageLabels } from './labels.ts';

for (const { file, passages } of await readLabels<PassageLabels>('passages')) {
  const analysis = await analyzeFile(file);
  for (const [startMs, endMs, start, end, grade] of analysis.language.code === 'en' ? passages : []) {
    const excerpt = excerptOf(analysis, spanBetween(analysis, startMs, endMs));
    console.log(JSON.stringify({ show: showOf(file), ...excerpt, start, end, grade }));
  }
}
