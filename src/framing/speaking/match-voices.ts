import type { ScoredShot } from './score-shot.ts';

/** The person whom each of the transcript's speaker labels belongs to. A voice off screen has none. */
export type Cast = Map<string, string>;

type Tally = { evidence: number; samples: number };

/** A face whose mean evidence during a label's words is below this was not saying them. */
const SILENT = -0.35;
/** Diarization can split one voice into two labels, so a face may take a second label on evidence above this. */
const CLEARLY_SPEAKING = 0.6;
/** Shrinks each mean towards zero by adding this many empty samples, so that a briefly seen face counts for little. */
const PRIOR_SAMPLES = 15;

/** Matches each speaker label to the face that moves most during its words and least during the other labels'. */
export function matchVoices(shots: ScoredShot[]): Cast {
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
