import type { JobOptions } from '../../job.ts';
import type { Adapter, TextEncoder } from '../../models/text-encoder/open-encoder.ts';
import type { Analysis } from '../analysis/analyze.ts';
import { combine, gru, linear, sigmoid } from './layers.ts';
import { ngramIds } from './ngram-ids.ts';
import type { Reader } from './open-reader.ts';
import { NEW_SPEAKER, sentenceFeatures } from './sentence-features.ts';
import { ngramVector, pooledVector } from './text-vectors.ts';
import { readWeights, type Weights } from './weights.ts';

/** What the sentence model predicts, in the order of its outputs. docs/selector-model.md defines each. */
const MARKS = [
  'opens',
  'opensCleanly',
  'ends',
  'lands',
  'isContent',
  'interests',
  'quotable',
  'startsClip',
  'endsClip',
  'inClip',
  'inGoodClip',
] as const;

/** How likely each thing is to be true of a sentence, from 0 to 1. */
export type Marks = Record<(typeof MARKS)[number], number>;

/** The encoder reads this many tokens at once, so that it sees a sentence among its neighbours. */
const WINDOW_TOKENS = 160;
/** Of a long sentence, it reads the start and the end. */
const HEAD_TOKENS = 44;
const TAIL_TOKENS = 20;
/** N-grams were learnt in these languages. In others, the model goes by its features alone. */
const NGRAM_LANGUAGES = ['en', 'de', 'zh', 'ja'];

/** The two readers err differently, so the encoder's marks are better with this share of the n-grams' mixed in. */
const NGRAM_SHARE = 0.3;

/** Runs the sentence model over a transcript. */
export async function markSentences(
  analysis: Analysis,
  { name, encoder }: Reader,
  job: JobOptions,
): Promise<Marks[]> {
  const features = sentenceFeatures(analysis);
  const texts = analysis.sentences.map(({ text }) => text);
  const knowsWords = NGRAM_LANGUAGES.includes(analysis.language.code);
  const quick = await readWeights('ngrams-sentences');
  let logits = runHead(
    quick,
    texts.map((text) => ngramVector(quick, knowsWords ? ngramIds(text) : [])),
    features,
  );
  if (encoder) {
    const weights = await readWeights(`${name}-sentences`);
    const vectors = await encodeInWindows(encoder, weights.adapter, tokenize(encoder, texts, features), job);
    const counted = logits;
    logits = runHead(weights, vectors, features).map((row, at) =>
      row.map((logit, index) => logit + NGRAM_SHARE * (counted[at]![index]! - logit)),
    );
  }
  return logits.map(
    (row) => Object.fromEntries(MARKS.map((mark, index) => [mark, sigmoid(row[index]!)])) as Marks,
  );
}

function runHead(weights: Weights, vectors: Float32Array[], features: number[][]): Float32Array[] {
  const own = vectors.map((vector, at) => combine(weights, vector, features[at]!));
  const [forwards, backwards] = [gru(weights, own, ''), gru(weights, own, '_reverse')];
  return own.map((state, at) => {
    const mixed = linear(weights, 'mix', Float32Array.of(...state, ...forwards[at]!, ...backwards[at]!));
    return linear(
      weights,
      'out',
      mixed.map((value) => Math.max(0, value)),
    );
  });
}

/** Each sentence's tokens, after a dash if a new speaker starts it. */
function tokenize(encoder: TextEncoder, texts: string[], features: number[][]): number[][] {
  return texts.map((text, at) => {
    const ids = encoder.tokenize(`${features[at]![NEW_SPEAKER] ? ' - ' : ' '}${text}`);
    // A tokenizer may know none of a sentence's characters, and the sentence still needs a state.
    if (ids.length === 0) return [encoder.markers[1]];
    return [...ids.slice(0, HEAD_TOKENS), ...ids.slice(HEAD_TOKENS).slice(-TAIL_TOKENS)];
  });
}

async function encodeInWindows(
  { encode, markers: [open, close] }: TextEncoder,
  adapter: Adapter,
  sentences: number[][],
  job: JobOptions,
): Promise<Float32Array[]> {
  const windows: number[][] = [];
  for (const ids of sentences) {
    if ((windows.at(-1)?.length ?? Infinity) + ids.length >= WINDOW_TOKENS) windows.push([open]);
    windows.at(-1)!.push(...ids);
  }
  const vectors: Float32Array[] = [];
  for await (const states of encode(
    adapter,
    windows.map((ids) => [...ids, close]),
  )) {
    job.signal?.throwIfAborted();
    const own = states.slice(1, -1);
    while (own.length > 0) vectors.push(pooledVector(own.splice(0, sentences[vectors.length]!.length)));
    job.onProgress?.({
      stage: 'select',
      task: 'Reading the transcript',
      progress: vectors.length / sentences.length,
    });
  }
  return vectors;
}
