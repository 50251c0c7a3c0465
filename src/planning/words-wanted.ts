import { usesModel } from '../options/groups/llm.ts';
import { clipLengths } from '../options/groups/select.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import type { FirstPassOptions } from '../speech/transcribe/first-pass/choose-quick-model.ts';
import type { TimeRange } from '../text/word.ts';

/** How much a job needs words that it was not given, and in which ranges if not throughout. */
export type WordsWanted = {
  need: 'none' | 'if any' | 'always';
  range?: TimeRange[];
  /** Set if rough words will do, since the job only chooses by them and then has its clips heard again. */
  choosing?: Pick<FirstPassOptions, 'clips' | 'firstPass'>;
};

export function wordsWanted({
  select,
  output,
  llm,
}: Pick<PlanSettings, 'select' | 'output' | 'llm'>): WordsWanted {
  const { range, mode, about, count, firstPass } = select;
  const byRange = Boolean(range?.length) || mode === 'cleanup';
  if (mode === 'scenes' || (byRange && !output.captions)) return { need: 'none' };
  if (byRange) return { need: 'if any', range };
  // A language model quotes the words that it reads, and a subject is looked for by words that a quick model may miss.
  if (mode !== 'clips' || usesModel(llm) || !(firstPass ?? !about)) return { need: 'always' };
  const { min, max } = clipLengths(select);
  return { need: 'always', choosing: { clips: { count, lengthMs: ((min + max) / 2) * 1000 }, firstPass } };
}
