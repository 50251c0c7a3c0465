import { maxBy, mean, quantile, quantileOfSorted, round } from '../../numbers/statistics.ts';
import { compareLevels, type Comparison } from './compare-levels.ts';
import { STEP_MS } from './microphone.ts';

/** A track's levels in steps of source time. A sound file is taken to be better than a camera's own microphone. */
export type Heard = { levels: Float32Array; hasPicture: boolean };

/** A person's microphone, or a track that adds nothing. `sameAs` is the one microphone that it is a copy of. */
export type Measured =
  { muted?: false; levelDb: number; bleedDb?: number } | { muted: true; sameAs?: number };

/** A track whose loudest moments are under this is switched off. */
const DEAD_DB = -65;
/** Within this much of its usual level, a microphone has a voice in it. */
const LOUD_DB = -10;
/** A microphone that is this far above all others has a voice that they lack. */
const LEAD_DB = 6;
/** It needs that for this long, and for this share of the talk, which knocks and coughs do not reach. */
const LEAST_OWN = { ms: 600, share: 0.01 };
/** In decibels squared: two copies of speech rise and fall together by at least 2 dB. */
const LEAST_COVARIANCE = 4;
/** Bleed under this is not heard beneath the voice itself, so the microphone can stay open. */
const INAUDIBLE_BLEED_DB = -45;

/** Finds which tracks are people's microphones, how loud each speaker is, and how much of the others each gets. */
export function measureMicrophones(tracks: Heard[]): Measured[] {
  const sorted = tracks.map(({ levels }) => levels.toSorted());
  // The top of the range, so that it is the owner's voice even if they say little.
  const peaks = sorted.map((levels) => quantileOfSorted(levels, 0.99));
  const compare = (indexes: number[], usual = peaks): Comparison[] =>
    compareLevels(
      indexes.map((index) => tracks[index]!.levels),
      indexes.map((index) => usual[index]!),
    );
  const live = [...tracks.keys()].filter(
    (index) => peaks[index]! > DEAD_DB || peaks[index] === Math.max(...peaks),
  );

  // A track is dropped if the others have all that it has. The likeliest to be a room's sound is tried first.
  const loudShare = (index: number): number =>
    tracks[index]!.levels.filter((level) => level > peaks[index]! + 2 * LOUD_DB).length /
    sorted[index]!.length;
  const doubt = tracks.map(({ hasPicture }, index) => Number(hasPicture) + round(loudShare(index), 1));
  let kept = live;
  for (const index of live.toSorted((a, b) => doubt[b]! - doubt[a]! || b - a)) {
    // A close microphone does not give way to one that hears the whole room, unless it is only a camera's.
    const mayReplace = (other: number): boolean =>
      tracks[index]!.hasPicture === tracks[other]!.hasPicture
        ? !hasOwnVoice(compare([other, index])[0]!)
        : tracks[index]!.hasPicture;
    const rivals = kept.filter((other) => other !== index && mayReplace(other));
    if (rivals.length > 0 && isCovered(compare([index, ...rivals])[0]!))
      kept = kept.filter((other) => other !== index);
  }

  const usual = [...peaks];
  compare(kept).forEach((comparison, at) => {
    const least = topLead(comparison) - LEAD_DB;
    const { own, others } = comparison;
    const spoken = own.filter(
      (level, step) => level > 2 * LOUD_DB && level - others[step]! >= Math.min(least, 0),
    );
    const power = mean(Array.from(spoken, (level) => 10 ** (level / 10)));
    if (power > 0) usual[kept[at]!] = peaks[kept[at]!]! + 10 * Math.log10(power);
  });
  const comparisons = compare(kept, usual);

  return tracks.map((_, index): Measured => {
    if (kept.includes(index))
      return { levelDb: round(usual[index]!, 1), bleedDb: bleedOf(comparisons[kept.indexOf(index)]!) };
    const copies = live.includes(index)
      ? kept.filter((other) => !compare([index, other]).some(hasOwnVoice))
      : [];
    return { muted: true, sameAs: maxBy(copies, (other) => peaks[other]!) };
  });
}

function hasOwnVoice({ own, others }: Comparison): boolean {
  const leading = own.filter((level, step) => level > LOUD_DB && level > others[step]! + LEAD_DB).length;
  const talk = own.filter((level, step) => Math.max(level, others[step]!) > LOUD_DB).length;
  return leading > Math.max(LEAST_OWN.ms / STEP_MS, LEAST_OWN.share * talk);
}

/** Two steady sounds are level with each other throughout without being the same, so it must also follow them. */
function isCovered(comparison: Comparison): boolean {
  const [own, others] = [comparison.own, comparison.others].map((levels) => {
    const audible = Array.from(levels, (level) => Math.max(level, 3 * LOUD_DB));
    const middle = mean(audible);
    return audible.map((level) => level - middle);
  }) as [number[], number[]];
  return !hasOwnVoice(comparison) && mean(own.map((level, step) => level * others[step]!)) > LEAST_COVARIANCE;
}

const leadsWhere = ({ own, others }: Comparison, isCounted: (step: number) => boolean): number[] =>
  [...own.keys()].filter(isCounted).map((step) => own[step]! - others[step]!);

/** How far a microphone is above the others while its own speaker talks. */
const topLead = (comparison: Comparison): number =>
  quantile(
    leadsWhere(comparison, (step) => comparison.own[step]! > LOUD_DB),
    0.9,
  );

function bleedOf(comparison: Comparison): number | undefined {
  const below = topLead(comparison) - LEAD_DB;
  const leads = leadsWhere(comparison, (step) => comparison.others[step]! > LOUD_DB / 2).filter(
    (lead) => lead < below,
  );
  // High in the range, since the nearest neighbour sets it, but clear of the moments when both talk.
  const bleedDb = quantile(leads, 0.7);
  return leads.length > 0 && bleedDb > INAUDIBLE_BLEED_DB ? round(bleedDb, 1) : undefined;
}
