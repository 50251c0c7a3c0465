import { dot, type Vector } from '../../../numbers/vectors.ts';

/** The cosine from which two prints are one person's. Different readers reach 0.80, and two on one telephone more. */
const SAME_PERSON = 0.83;
/** The match must be this much nearer than the sample is to any other speaker, and than any other sample is to it. */
const LEAD = 0.03;

/** For each sample that surely is one of the speakers, by its key, that speaker's label. */
export function matchVoiceprints(
  samples: Map<string, Vector>,
  speakers: Map<string, Vector>,
): Map<string, string> {
  const pairs = [...samples].flatMap(([key, sample]) =>
    [...speakers].map(([label, speaker]) => ({ key, label, cosine: dot(sample, speaker) })),
  );
  const sure = pairs.filter(
    (pair) =>
      pair.cosine >= SAME_PERSON &&
      pairs.every(
        (other) =>
          other === pair ||
          (other.key !== pair.key && other.label !== pair.label) ||
          pair.cosine - other.cosine >= LEAD,
      ),
  );
  return new Map(sure.map(({ key, label }) => [key, label]));
}
