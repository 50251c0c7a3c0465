import { readFile } from 'node:fs/promises';
import type { Reader } from './open-reader.ts';
import type { PassageFeatures } from './passage-features.ts';
import type { Verdict } from './read-cold.ts';
import { weightsFile } from './weights.ts';

/** A logistic regression over a passage's features: its bias, and the weight of each feature that it uses. */
type Regression = { bias: number; weights: Record<string, number> };

/**
 * Predicts whether an editor would post a passage as cut, whether it starts and ends cleanly, and how like a teaser it
 * is. Where there is a critic, `revised` weighs each of those verdicts, as "own", with the critic's.
 */
export type PassageModel = Record<keyof Verdict | 'teaser', Regression> & {
  revised?: Record<keyof Verdict, Regression>;
};

/** Passages were labelled in English alone, and the multilingual encoder's marks are about as sure as the n-grams'. */
export async function readPassageModel(reader: Reader['name']): Promise<PassageModel> {
  const file = weightsFile(`${reader === 'english' ? reader : 'ngrams'}-passages.json`);
  return JSON.parse(await readFile(file, 'utf8')) as PassageModel;
}

/** Prepares a regression for many passages. It gives log odds, and sums the features of each start and end only once. */
export function predictor({ bias, weights }: Regression): (features: PassageFeatures) => number {
  const edges = new Map<object, number>();
  const weighOnce = (edge: Record<string, number>): number =>
    edges.get(edge) ?? edges.set(edge, weighed(weights, edge)).get(edge)!;
  return ({ start, end, whole }) => bias + weighOnce(start) + weighOnce(end) + weighed(weights, whole);
}

/** The passage model's verdict, once the critic has given its own. */
export function revise({ revised }: PassageModel, own: Verdict, critic: Verdict): Verdict {
  if (!revised) return own;
  const of = (name: keyof Verdict): number =>
    revised[name].bias + weighed(revised[name].weights, { ...critic, own: own[name] });
  return { post: of('post'), start: of('start'), end: of('end') };
}

function weighed(weights: Regression['weights'], features: Record<string, number>): number {
  let total = 0;
  for (const name in features) total += (weights[name] ?? 0) * features[name]!;
  return total;
}
