import { centroid, dot, type Vector } from '../../../numbers/vectors.ts';
import type { Mixture } from '../embed/embed-mixtures.ts';
import type { Group } from './likeness.ts';

/** A group is two others at once if it is this like their mixture, and this much more like it than like either. */
const MIXED = { cosine: 0.89, lead: 0.03 };

/** Two people who often talk at once form a third group, which is nobody. */
export function withoutMixtures(vectors: Vector[], groups: Group[], mixtures: Mixture[]): Group[] {
  const centres = new Map(groups.map((group) => [group, centroid(group.map((at) => vectors[at]!))]));
  const voices = new Set(groups);
  for (const [group, centre] of centres) {
    const isMixture = ({ of, centre: mixed }: Mixture): boolean =>
      of.every((other) => other !== group && voices.has(other)) &&
      dot(centre, mixed) >
        Math.max(MIXED.cosine, ...of.map((other) => dot(centre, centres.get(other)!) + MIXED.lead));
    if (mixtures.some(isMixture)) voices.delete(group);
  }
  return [...voices];
}
