import type { JobOptions } from '../../job.ts';
import { sentencesIn } from '../analysis/analyze.ts';
import type { MarkedAnalysis } from '../analysis/mark-analysis.ts';
import type { Candidate } from '../candidate-finder.ts';
import { rateLines } from '../learned/rate-lines.ts';
import { findSubjects } from './find-subjects.ts';
import { wordClip, type OwnWording } from './word-clip.ts';

/** The texts of clips, each given as its passages. Lines that were rated while choosing are not rated again. */
export async function wordClips(
  analysis: MarkedAnalysis,
  clips: Candidate[][],
  job: JobOptions,
): Promise<OwnWording[]> {
  const subjectsOf = findSubjects(analysis);
  const unrated = clips.map((passages) => (passages[0]!.lines ? [] : sentencesIn(analysis, passages)));
  const rated = await rateLines(analysis, unrated, job);
  return clips.map((passages, at) =>
    wordClip(analysis, passages, {
      lines: passages[0]!.lines ?? rated[at]!,
      subjects: subjectsOf(sentencesIn(analysis, passages)),
    }),
  );
}
