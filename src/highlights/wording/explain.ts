import { sentencesIn } from '../analysis/analyze.ts';
import type { MarkedAnalysis } from '../analysis/mark-analysis.ts';
import type { Candidate } from '../candidate-finder.ts';

/** One line on what the selector saw in a clip. */
export function explain(analysis: MarkedAnalysis, passages: Candidate[], subject?: string): string {
  const on = subject ? ` on "${subject}"` : '';
  if (passages.length > 1) return `Joins ${passages.length} passages${on} from across the recording.`;

  const { first, last, parts, clean, bestLine } = passages[0]!;
  const { traits, sentences, marks } = analysis;
  const opening =
    bestLine !== undefined
      ? 'its best line'
      : traits[first]!.question
        ? 'a question'
        : traits[first]!.claims > 0
          ? 'a claim'
          : 'a statement';
  const voices = new Set(sentencesIn(analysis, passages).map(({ speaker }) => speaker)).size;
  const middle =
    parts.quotability >= 0.55
      ? `makes a strong point${on}`
      : voices > 1
        ? `has an exchange${on}`
        : `stays${on || ' on one subject'}`;
  const next = sentences[last + 1];
  const endings: [boolean, string][] = [
    [!clean, 'has a cut that needs checking'],
    [traits[last]!.concludes, 'ends on a conclusion'],
    [!next || next.speaker !== sentences[last]!.speaker, 'ends as the speaker finishes'],
    [(marks[last + 1]?.startsClip ?? 0) > 0.3, 'ends as the subject changes'],
  ];
  return `Opens on ${opening}, ${middle}, and ${endings.find(([holds]) => holds)?.[1] ?? 'ends on a full sentence'}.`;
}
