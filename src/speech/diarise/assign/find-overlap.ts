import { centroid, dot } from '../../../numbers/vectors.ts';
import { mean, runsOf } from '../../../numbers/statistics.ts';
import type { TimeRange } from '../../../text/word.ts';
import type { Group } from '../cluster/likeness.ts';
import type { Mixture } from '../embed/embed-mixtures.ts';
import type { VoiceStep } from '../embed/voice-encoder.ts';
import { stepsUnder } from './score-words.ts';

/** A window across an ordinary change of speaker also holds both voices, but for fewer steps than this. */
const LEAST_STEPS = 5;

/** The indexes of the words during which the sound is more like two voices at once than like any one. */
export function findOverlap(
  words: TimeRange[],
  steps: VoiceStep[],
  groups: Group[],
  mixtures: Mixture[],
): number[] {
  const centres = groups.map((group) => centroid(group.map((at) => steps[at]!.long)));
  const mixed = mixtures.filter(({ of }) => of.every((group) => groups.includes(group)));
  const isMixed = steps.map(({ long }) => {
    const alone = Math.max(...centres.map((centre) => dot(long, centre)));
    return mixed.some(({ centre }) => dot(long, centre) > alone);
  });
  for (const { from, to } of runsOf(isMixed)) if (to - from < LEAST_STEPS) isMixed.fill(false, from, to);
  return [...words.keys()].filter(
    (at) => mean(stepsUnder(words[at]!, steps).map((step) => Number(isMixed[step]))) > 0.5,
  );
}
