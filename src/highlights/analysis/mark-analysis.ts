import type { JobOptions } from '../../job.ts';
import { markSentences, type Marks } from '../learned/mark-sentences.ts';
import { openReader, type Reader } from '../learned/open-reader.ts';
import { readPassageModel, type PassageModel } from '../learned/passage-model.ts';
import type { Analysis } from './analyze.ts';

/** An analysis, with what the learned models make of it. `marks` has an entry per sentence. */
export type MarkedAnalysis = Analysis & { reader: Reader; marks: Marks[]; passageModel: PassageModel };

export async function markAnalysis(
  analysis: Analysis,
  job: JobOptions,
  opened?: Reader,
): Promise<MarkedAnalysis> {
  const reader = opened ?? (await openReader(analysis.language.code, job));
  const marks = await markSentences(analysis, reader, job);
  return { ...analysis, reader, marks, passageModel: await readPassageModel(reader.name) };
}
