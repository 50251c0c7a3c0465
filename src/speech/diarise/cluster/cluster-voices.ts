import { ramp } from '../../../numbers/ramp.ts';
import type { Vector } from '../../../numbers/vectors.ts';
import { maxBy } from '../../../numbers/statistics.ts';
import { STEP_SECONDS } from '../embed/voice-encoder.ts';
import { likenessOf, type Group } from './likeness.ts';
import { proposeSplits } from './propose-splits.ts';
import { regroup } from './regroup.ts';

export type ClusterOptions = { sameVoice: number; count?: number };

/** No more are found unless they are asked for. */
const MOST_FOUND = 12;
/** A laugh or a shout is unlike its owner's speech, so a voice that is barely heard must differ by this much more. */
const BRIEF = { seconds: [1.5, 5], margin: 0.2 } as const;
/** In an hour those add up, so the same holds for a voice with a small share of the two. */
const MINOR = { share: [0.03, 0.2], margin: 0.1 } as const;

/**
 * Sorts steps into voices, by splitting a group for as long as its halves differ and then merging those that do not.
 * Every step is compared with the voices of the whole recording, so labels cannot drift, and time is linear in its
 * length.
 */
export function clusterVoices(vectors: Vector[], { sameVoice, count }: ClusterOptions): Group[] {
  const steps = [...vectors.keys()];
  if (steps.length === 0) return [];
  const likeness = likenessOf(vectors);
  /** Above zero for two voices. */
  const contrast = ([a, b]: [Group, Group]): number => {
    const fewer = Math.min(a.length, b.length);
    const doubt =
      BRIEF.margin * (1 - ramp(fewer * STEP_SECONDS, ...BRIEF.seconds)) +
      MINOR.margin * (1 - ramp(fewer / (a.length + b.length), ...MINOR.share));
    return sameVoice - doubt - likeness(a, b);
  };
  const rate = (pair: [Group, Group]): { pair: [Group, Group]; contrast: number } => ({
    pair,
    contrast: contrast(pair),
  });

  let groups = [steps];
  for (let round = 1; round < Math.max(MOST_FOUND, count ?? 0) && count !== 1; round++) {
    const splits = groups.flatMap((group) =>
      proposeSplits(vectors, group).map((pair) => ({ group, ...rate(pair) })),
    );
    const best = maxBy(splits, (split) => split.contrast);
    if (!best || (best.contrast <= 0 && groups.length >= (count ?? 1))) break;
    groups = regroup(vectors, steps, [...groups.filter((group) => group !== best.group), ...best.pair]);
  }
  while (groups.length > (count ?? 1)) {
    const pairs = groups.flatMap((a, index) => groups.slice(index + 1).map((b) => rate([a, b])));
    const closest = maxBy(pairs, (pair) => -pair.contrast)!;
    if (count === undefined && closest.contrast > 0) break;
    const others = groups.filter((group) => !closest.pair.includes(group));
    groups = regroup(vectors, steps, [...others, closest.pair.flat()]);
  }
  return groups;
}
