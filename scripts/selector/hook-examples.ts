// Joins the hook labels to their text, and prints one training example a clip.
import { sentencesIn, type Analysis } from '../../src/highlights/analysis/analyze.ts';
import { describeLines } from '../../src/highlights/learned/rate-lines.ts';
import { analyzeFile, lineKey, readLabels, showOf, spanBetween, type HookLabels } from './labels.ts';

const analyses = new Map<string, Analysis>();
for (const { file, startMs, endMs, grades } of await readLabels<HookLabels>('hooks')) {
  const analysis = analyses.get(file) ?? (await analyzeFile(file));
  analyses.set(file, analysis);
  const graded = new Map(
    grades.flatMap((keys, grade) => keys.split(' ').map((key) => [key, grade] as const)),
  );
  const lines = describeLines(analysis, sentencesIn(analysis, [spanBetween(analysis, startMs, endMs)]))
    .map((line) => ({ ...line, grade: graded.get(lineKey(line.text)) }))
    .filter(({ grade }) => grade !== undefined);
  if (lines.length > 0)
    console.log(JSON.stringify({ show: showOf(file), language: analysis.language.code, lines }));
}
