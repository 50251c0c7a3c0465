// Joins the sentence labels to their text, and prints one training example a transcript.
import { ngramIds } from '../../src/highlights/learned/ngram-ids.ts';
import { sentenceFeatures } from '../../src/highlights/learned/sentence-features.ts';
import { lastAtOrBefore } from '../../src/clip/time/last-at-or-before.ts';
import { ramp } from '../../src/numbers/ramp.ts';
import { analyzeFile, readLabels, showOf, spanBetween, type SentenceLabels } from './labels.ts';

for (const { file, sentences: graded, clips } of await readLabels<SentenceLabels>('sentences')) {
  const analysis = await analyzeFile(file);
  const spans = clips.map(([startMs, endMs, score]) => ({ ...spanBetween(analysis, startMs, endMs), score }));
  const targets = analysis.sentences.map(({ startMs }, at) => {
    const [, grades] =
      graded[
        Math.max(
          0,
          lastAtOrBefore(graded, startMs, ([ms]) => ms),
        )
      ]!;
    const [opens = 0, ends = 0, worth = 0] = [...grades].map(Number);
    const clip = spans.find(({ first, last }) => first <= at && at <= last);
    const marks = [opens > 0, opens > 1, ends > 0, ends > 1, worth > 0, worth > 1, worth > 2];
    return [
      ...marks,
      clip?.first === at,
      clip?.last === at,
      Boolean(clip),
      ramp(clip?.score ?? 0, 48, 78),
    ].map(Number);
  });
  const texts = analysis.sentences.map(({ text }) => text);
  const [show, language, features] = [showOf(file), analysis.language.code, sentenceFeatures(analysis)];
  console.log(
    JSON.stringify({ show, language, texts, ngrams: texts.map((text) => ngramIds(text)), features, targets }),
  );
}
