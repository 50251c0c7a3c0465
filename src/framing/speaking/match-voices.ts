import type { HeardShot } from './heard-shot.ts';

/** The person whom each of the transcript's speaker labels belongs to. A voice off screen has none. */
export type Cast = Map<string, string>;

type Tally = { evidence: number; samples: number };

/** Mean evidence under which a face was plainly not saying a label's words. */
const SILENT = -0.35;
/** Transcripts split one voice in two, so a face may take a second label, but only on clear evidence. */
const CLEARLY_SPEAKING = 0.6;
/** Means are drawn towards zero as if by this many more samples, so a glimpse decides little. */
const PRIOR_SAMPLES = 15;

/** Gives each label the face that moves with its words, and less with the others'. */
export function matchVoices(shots: HeardShot[]): Cast {
  const tallies = new Map<string, Map<string, Tally>>();
  for (const { tracks, labels, sounding } of shots) {
    for (const { person, present, evidence } of tracks) {
      const byLabel = tallies.get(person) ?? new Map<string, Tally>();
      tallies.set(person, byLabel);
      labels.forEach((label, at) => {
        if (label === undefined || !present[at] || !sounding[at]) return;
        const tally = byLabel.get(label) ?? { evidence: 0, samples: 0 };
        byLabel.set(label, { evidence: tally.evidence + evidence[at]!, samples: tally.samples + 1 });
      });
    }
  }

  const meanOf = (list: Tally[]): number =>
    list.reduce((sum, { evidence }) => sum + evidence, 0) /
    list.reduce((sum, { samples }) => sum + samples, PRIOR_SAMPLES);
  const pairs = [...tallies].flatMap(([person, byLabel]) =>
    [...byLabel].map(([label, tally]) => {
      const during = meanOf([tally]);
      const otherwise = meanOf([...byLabel.values()].filter((other) => other !== tally));
      return { label, person, during, affinity: during - otherwise / 2 };
    }),
  );
  pairs.sort((a, b) => b.affinity - a.affinity);

  const cast: Cast = new Map();
  for (const { label, person, during } of pairs) {
    // With one voice and one face there is nothing to tell apart.
    const isLikely = during > SILENT || pairs.length === 1;
    if (isLikely && !cast.has(label) && ![...cast.values()].includes(person)) cast.set(label, person);
  }
  for (const { label, person, during } of pairs) {
    if (!cast.has(label) && during > CLEARLY_SPEAKING) cast.set(label, person);
  }
  return cast;
}
