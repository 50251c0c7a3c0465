import { termsOf } from '../../text/languages/terms-of.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { TextEncoder } from '../../models/text-encoder/open-encoder.ts';
import type { JobOptions } from '../../job.ts';
import type { Analysis } from '../analysis/analyze.ts';
import { similarity } from '../analysis/term-vectors.ts';
import { findLines, widthOf, type Line } from '../wording/find-lines.ts';
import { leaning } from '../../text/sentences/sentence-traits.ts';
import { fold } from '../../text/fold.ts';
import { combine, linear, sigmoid } from './layers.ts';
import { ngramIds } from './ngram-ids.ts';
import type { Reader } from './open-reader.ts';
import { ngramVector, pooledVector } from './text-vectors.ts';
import { readWeights, type Weights } from './weights.ts';

export type DescribedLine = Line & { features: number[]; ngrams: number[]; points: boolean };

/**
 * `harmless` is how likely the line is whole, clear and true to its clip, and `keep` how likely an editor keeps it.
 * It `points` if it has a word such as "that" or "they".
 */
export type RatedLine = Line & { harmless: number; keep: number; points: boolean };

/** The encoder reads this many tokens of the sentence on each side of a line. */
const CONTEXT_TOKENS = 7;
/** The n-gram model is far quicker, so the encoder reads only the lines that it likes best. */
const SHORTLIST = 14;

/** The lines of a clip's sentences, with what the hook model is told of each besides its words. */
export function describeLines(
  { language, vectorize, gist }: Analysis,
  sentences: Sentence[],
): DescribedLine[] {
  const clip = vectorize(sentences);
  return sentences.flatMap((sentence, at) => {
    const elsewhere = new Set(sentences.flatMap((other) => (other === sentence ? [] : other.terms)));
    return findLines(sentence, language).map((line) => {
      const { text, before, after } = line;
      const terms = termsOf(text, language);
      const pointers = language.count('pointer', fold(text));
      const own = vectorize([{ terms }]);
      const features = [
        widthOf(text) / 70,
        terms.length / 5,
        2 * similarity(own, clip),
        3 * similarity(own, gist),
        terms.filter((term) => elsewhere.has(term)).length / terms.length,
        at / sentences.length,
        leaning(fold(text), language),
        pointers / 2,
        ...[at === 0, at === sentences.length - 1, !before, !after].map(Number),
        ...[
          /\p{P}$/u.test(before),
          /[?？؟]$/.test(text),
          /[?？؟]$/.test(sentence.text),
          /[,，、]/.test(text),
        ].map(Number),
      ];
      const edges = [
        before.split(' ').slice(-2).join(' ').slice(-14),
        after.split(' ', 2).join(' ').slice(0, 14),
      ];
      const ngrams = [...ngramIds(text), ...ngramIds(edges[0]!, 'before'), ...ngramIds(edges[1]!, 'after')];
      return { ...line, features, ngrams, points: pointers > 0 };
    });
  });
}

function rate(weights: Weights, vector: Float32Array, line: DescribedLine): DescribedLine & RatedLine {
  const [harmless = 0, keep = 0] = linear(weights, 'out', combine(weights, vector, line.features)).map(
    sigmoid,
  );
  return { ...line, harmless, keep: Math.min(keep, harmless) };
}

const bestFirst = <Rated extends RatedLine>(lines: Rated[]): Rated[] =>
  lines.sort((a, b) => b.keep + b.harmless - a.keep - a.harmless);

/** A line's own tokens after a marker, and then its neighbours in the sentence. */
function tokensOf(
  { tokenize, markers: [open, close] }: TextEncoder,
  { text, before, after }: Line,
): [number[], number[]] {
  return [
    [open, ...tokenize(text)],
    [close, ...tokenize(before).slice(-CONTEXT_TOKENS), close, ...tokenize(after).slice(0, CONTEXT_TOKENS)],
  ];
}

/** For each clip, given as its sentences, the lines that could be its hook, best first. */
export async function rateLines(
  analysis: Analysis & { reader: Reader },
  clips: Sentence[][],
  { signal }: JobOptions,
): Promise<(DescribedLine & RatedLine)[][]> {
  const { name, encoder } = analysis.reader;
  const quick = await readWeights('ngrams-hooks');
  const shortlists = clips.map((sentences) =>
    bestFirst(
      describeLines(analysis, sentences).map((line) => rate(quick, ngramVector(quick, line.ngrams), line)),
    ),
  );
  if (!encoder || shortlists.every((lines) => lines.length === 0)) return shortlists;

  const weights = await readWeights(`${name}-hooks`);
  return encoder.withAdapter(weights.adapter, async (encode) => {
    const rated: (DescribedLine & RatedLine)[][] = [];
    for (const lines of shortlists) {
      signal?.throwIfAborted();
      const own = [];
      for (const line of lines.slice(0, SHORTLIST)) {
        const [ids, context] = tokensOf(encoder, line);
        const states = await encode([...ids, ...context]);
        own.push(rate(weights, pooledVector(states.slice(0, ids.length)), line));
      }
      rated.push(bestFirst(own));
    }
    return rated;
  });
}
