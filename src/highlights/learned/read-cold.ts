import type { JobOptions } from '../../job.ts';
import type { TextEncoder } from '../../models/text-encoder/open-encoder.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { Analysis, Span } from '../analysis/analyze.ts';
import { combine, linear } from './layers.ts';
import { meanOf } from './text-vectors.ts';
import { readWeights } from './weights.ts';

/** The log odds that a passage would be posted as cut, that it starts cleanly, and that it ends cleanly. */
export type Verdict = Record<'post' | 'start' | 'end', number>;

/** What the critic is given of a passage: its words, those that follow it, and its length. */
export type Excerpt = { text: string; next: string; features: number[] };

/** Of a long passage, the critic reads the start and the end. */
const HEAD_TOKENS = 100;
const TAIL_TOKENS = 70;
const NEXT_TOKENS = 22;
/** The tokens at each end whose states speak for that cut. */
const EDGE_TOKENS = 14;
const NEXT_SENTENCES = 4;
const USUAL_WORDS = 160;

export function excerptOf({ sentences }: Analysis, { first, last }: Span): Excerpt {
  const said = (own: Sentence[], before?: Sentence): string =>
    own
      .map(
        ({ speaker, text }, at) =>
          `${speaker === (own[at - 1] ?? before ?? own[0])!.speaker ? '' : ' -'} ${text}`,
      )
      .join('');
  const own = sentences.slice(first, last + 1);
  const words = own.reduce((total, { tokens }) => total + tokens.length, 1);
  return {
    text: said(own),
    next: said(sentences.slice(last + 1, last + 1 + NEXT_SENTENCES), own.at(-1)),
    features: [Math.tanh(Math.log(words / USUAL_WORDS))],
  };
}

/** The critic reads each passage as a viewer hears it, with nothing before it, and looks at what it leaves out after. */
export async function readCold(
  analysis: Analysis,
  { tokenize, encode, markers: [open, close] }: TextEncoder,
  passages: Span[],
  { signal, onProgress }: JobOptions,
): Promise<Verdict[]> {
  const weights = await readWeights('english-critic');
  const excerpts = passages.map((span) => excerptOf(analysis, span));
  const tokens = excerpts.map(({ text, next }) => {
    const ids = tokenize(text);
    const own = [open, ...ids.slice(0, HEAD_TOKENS), ...ids.slice(HEAD_TOKENS).slice(-TAIL_TOKENS)];
    return { own, after: [close, ...tokenize(next).slice(0, NEXT_TOKENS)] };
  });

  const verdicts: Verdict[] = [];
  for await (const states of encode(
    weights.adapter,
    tokens.map(({ own, after }) => [...own, ...after]),
  )) {
    signal?.throwIfAborted();
    const after = states.splice(tokens[verdicts.length]!.own.length);
    const parts = [states.slice(0, EDGE_TOKENS), states, [...states.slice(-EDGE_TOKENS), ...after]];
    const vector = Float32Array.from(parts.flatMap((part) => [...meanOf(part)]));
    const hidden = combine(weights, vector, excerpts[verdicts.length]!.features);
    const [post = 0, start = 0, end = 0] = linear(weights, 'out', hidden);
    verdicts.push({ post, start, end });
    onProgress?.({
      stage: 'select',
      task: 'Reading the best passages',
      progress: verdicts.length / passages.length,
    });
  }
  return verdicts;
}
