import { readFile } from 'node:fs/promises';
import { sigmoid } from './layers.ts';
import type { PassageFeatures } from './passage-features.ts';
import { weightsFile } from './weights.ts';

/** A logistic regression over a passage's features: its bias, and the weight of each feature that it uses. */
type Regression = { bias: number; weights: Record<string, number> };

/** Predicts whether an editor would post a passage as cut, whether it starts and ends cleanly, and how like a teaser it is. */
export type PassageModel = Record<'post' | 'start' | 'end' | 'teaser', Regression>;

export const readPassageModel = async (reader: string): Promise<PassageModel> =>
  JSON.parse(await readFile(weightsFile(`${reader}-passages.json`), 'utf8')) as PassageModel;

/** Prepares a regression for many passages. It sums the features of each start and end only once. */
export function predictor({ bias, weights }: Regression): (features: PassageFeatures) => number {
  const weigh = (features: Record<string, number>): number => {
    let total = 0;
    for (const name in features) total += (weights[name] ?? 0) * features[name]!;
    return total;
  };
  const edges = new Map<object, number>();
  const weighOnce = (edge: Record<string, number>): number =>
    edges.get(edge) ?? edges.set(edge, weigh(edge)).get(edge)!;
  return ({ start, end, whole }) => sigmoid(bias + weighOnce(start) + weighOnce(end) + weigh(whole));
}
