import type { ScoredShot } from './score-shot.ts';

/** One face during one voice's words. A hidden mouth gives no evidence either way. */
export type Tally = { evidence: number; samples: number; hidden: number };

/** Adds up, over all the shots, what each face does during each voice's words. */
export function tallyVoices(shots: ScoredShot[]): {
  /** By person, then by label. */
  tallies: Map<string, Map<string, Tally>>;
  /** The samples of each label during which anyone is in view. */
  heard: Map<string, number>;
  /** The others whom each person shares a shot with. */
  company: Map<string, Set<string>>;
} {
  const tallies = new Map<string, Map<string, Tally>>();
  const heard = new Map<string, number>();
  const company = new Map<string, Set<string>>();
  for (const { tracks, labels, sounding } of shots) {
    for (const { person } of tracks) {
      if (!tallies.has(person)) tallies.set(person, new Map());
      const others = tracks.map((track) => track.person).filter((other) => other !== person);
      company.set(person, new Set([...(company.get(person) ?? []), ...others]));
    }
    labels.forEach((label, at) => {
      const inView = tracks.filter(({ present }) => present[at]);
      if (label === undefined || !sounding[at] || inView.length === 0) return;
      heard.set(label, (heard.get(label) ?? 0) + 1);
      for (const { person, evidence, mouth } of inView) {
        const own = tallies.get(person)!.get(label) ?? { evidence: 0, samples: 0, hidden: 0 };
        tallies.get(person)!.set(label, own);
        own.samples++;
        if (mouth[at] === null) own.hidden++;
        else own.evidence += evidence[at]!;
      }
    });
  }
  return { tallies, heard, company };
}
