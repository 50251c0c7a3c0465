import { termsOf } from '../../text/languages/terms-of.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { TextEncoder } from '../../models/text-encoder/open-encoder.ts';
import type { JobOptions } from '../../job.ts';
import type { Analysis } from '../analysis/analyze.ts';
import { similarity } from '../analysis/term-vectors.ts';
import { findLines, widthOf, type Line } from '../wording/find-lines.ts';
import { leaning } from '../../text/sentences/sentence-traits.ts';
import { fold } from '../../text/fold.ts';
import { combine, linear, logit, sigmoid } from './layers.ts';
import type { Marks } from './mark-sentences.ts';
import { ngramIds } from './ngram-ids.ts';
import type { Reader } from './open-reader.ts';
import { ngramVector, pooledVector } from './text-vectors.ts';
import { readWeights, type Weights } from './weights.ts';

export type DescribedLine = Line & {
  features: number[];
  ngrams: number[];
  /** Of its sentence in the clip. */ at: number;
};

/** `harmless` is how likely the line is whole, clear and true to its clip, and `keep` how likely an editor keeps it. */
export type RatedLine = Line & { harmless: number; keep: number };

/** The encoder reads this many tokens of the sentence on each side of a line. */
const CONTEXT_TOKENS = 5;
/** The n-gram model is far quicker, so the encoder reads only the lines that it likes best. */
const SHORTLIST = 16;
/**
 * The hook model does not read the clip. A line from its striking sentence is nearer its point, so that sentence's odds
 * of being quotable, against the usual ones, count to this power. Fitted on the shows left out of training.
 */
const QUOTABLE = { usualLogit: -3.1, power: 0.45 };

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
      return { ...line, features, ngrams, at };
    });
  });
}

function rate(
  weights: Weights,
  vector: Float32Array,
  line: DescribedLine,
  lift = 0,
): DescribedLine & RatedLine {
  const [harmless = 0, keep = 0] = linear(weights, 'out', combine(weights, vector, line.features));
  return { ...line, harmless: sigmoid(harmless), keep: sigmoid(Math.min(keep + lift, harmless)) };
}

const bestFirst = <Rated extends RatedLine>(lines: Rated[]): Rated[] =>
  lines.sort((a, b) => b.keep + b.harmless - a.keep - a.harmless);

/** A line's own tokens after a marker, and then its neighbours in the sentence. */
function tokensOf(
  { tokenize, markers: [open, close] }: TextEncoder,
  { text, before, after }: Line,
): [number[], number[]] {
  const [own = [], earlier = [], later = []] = [text, before, after].map((part) =>
    part ? tokenize(` ${part}`) : [],
  );
  return [
    [open, ...own],
    [close, ...later.slice(0, CONTEXT_TOKENS), close, ...earlier.slice(-CONTEXT_TOKENS)],
  ];
}

/** For each clip, given as its sentences, the lines that could be its hook, best first. */
export async function rateLines(
  analysis: Analysis & { reader: Reader; marks: Marks[] },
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
  const rated: (DescribedLine & RatedLine)[][] = [];
  const quotable = new Map(
    analysis.sentences.map((sentence, at) => [sentence, analysis.marks[at]!.quotable]),
  );
  for (const [clip, lines] of shortlists.entries()) {
    signal?.throwIfAborted();
    const tokens = lines.slice(0, SHORTLIST).map((line) => tokensOf(encoder, line));
    const own: (DescribedLine & RatedLine)[] = [];
    for await (const states of encoder.encode(
      weights.adapter,
      tokens.map((parts) => parts.flat()),
    )) {
      const vector = pooledVector(states.slice(0, tokens[own.length]![0].length));
      const line = lines[own.length]!;
      const lift = QUOTABLE.power * (logit(quotable.get(clips[clip]![line.at]!)!) - QUOTABLE.usualLogit);
      own.push(rate(weights, vector, line, lift));
    }
    rated.push(bestFirst(own));
  }
  return rated;
}
