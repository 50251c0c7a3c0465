import type { JobOptions } from '../../job.ts';
import { ModelError, TruncatedPrompt } from '../../llm/model-error.ts';
import type { Model } from '../../llm/open-model.ts';
import { systemText } from '../../llm/question.ts';
import { splitIntoParts, tokensOf, type Line } from '../../llm/split-into-parts.ts';
import { estimateTokens } from '../../llm/token-usage.ts';
import type { Candidate, Finder } from '../candidate-finder.ts';
import type { ModelChapter, ModelPick } from './answer/answer.ts';
import { matchPick } from './match-pick.ts';
import { openLines } from './open-lines.ts';
import { pickQuestion } from './questions.ts';
import { rankPicks } from './rank-picks.ts';

export type Picked = { picks: Candidate[]; chapters: ModelChapter[] };

const TOKENS_PER_PICK = 250;
/** The share of the context that is kept for the reply. */
const REPLY_SHARE = 0.3;
/** About two minutes of talk. A smaller part has no room for a clip. */
const SMALLEST_PART_TOKENS = 600;

/** The passages that a model picks, part by part, scored against each other. Fails with a `ModelError`. */
export async function askForPicks(model: Model, finder: Finder, job: JobOptions): Promise<Picked> {
  const { settings } = finder;
  const instructionTokens = estimateTokens(systemText(pickQuestion(settings, [])) + (settings.brief ?? ''));
  const budget = (): number =>
    Math.max(SMALLEST_PART_TOKENS, model.contextTokens * (1 - REPLY_SHARE) - instructionTokens);
  const split = (lines: Line[], tokens: number): Line[][] =>
    splitIntoParts(lines, tokens, settings.max * 1000);

  const lines = openLines(finder);
  const found: (Picked & { unmatched: number })[] = [];
  const task = `Asking ${model.name}`;
  let truncation: TruncatedPrompt | undefined;
  for (let waiting = split(lines, budget()); waiting.length > 0;) {
    job.onProgress?.({ stage: 'select', task, progress: found.length / (found.length + waiting.length + 1) });
    const part = waiting[0]!;
    try {
      found.push(await askPart(model, finder, part));
      waiting.shift();
    } catch (error) {
      const smaller = Math.min(budget(), tokensOf(part) * 0.6);
      const canSplit = smaller >= SMALLEST_PART_TOKENS && part.length > 1;
      if (!(error instanceof ModelError && error.fault === 'too-long' && canSplit)) throw error;
      if (error instanceof TruncatedPrompt) truncation = error;
      // The parts still to come are as long as this one, and would fare no better.
      waiting = split(lines.slice(lines.indexOf(part[0]!)), smaller);
    }
  }
  if (truncation)
    job.onWarning?.(
      truncation.message.replace('.\n', `, so the transcript went in ${found.length} parts.\n`),
    );
  const unmatched = found.reduce((sum, part) => sum + part.unmatched, 0);
  if (unmatched > 0)
    job.onWarning?.(
      `Left out ${unmatched} of the picks of ${model.name}: not in the transcript, or outside the limits.`,
    );

  const all = found.flatMap(({ picks }) => picks);
  const isFromSeveral = found.filter(({ picks }) => picks.length > 0).length > 1;
  const picks = isFromSeveral ? await rankPicks(model, finder, all) : all;
  job.onProgress?.({ stage: 'select', task, progress: 1 });
  return { picks, chapters: found.flatMap(({ chapters }) => chapters) };
}

async function askPart(model: Model, finder: Finder, lines: Line[]): Promise<Picked & { unmatched: number }> {
  const room = Math.max(1, Math.floor((model.contextTokens * REPLY_SHARE) / TOKENS_PER_PICK));
  // A spare pick makes up for one that overlaps another or cannot be fitted.
  const count = Math.min(finder.settings.count + 1, room);
  const within = lines.map(({ at }) => at);
  const matches = (picks: ModelPick[]): Candidate[] =>
    picks.slice(0, 3 * count).flatMap((pick) => matchPick(finder, within, pick) ?? []);
  const { clips, chapters = [] } = await model.ask({
    ...pickQuestion({ ...finder.settings, count }, lines),
    check: ({ clips }) =>
      clips.length > 0 && matches(clips).length === 0
        ? 'none of its passages is in the transcript, within the limits given and near the length asked for'
        : undefined,
  });
  const picks = matches(clips);
  // A later part opens in the middle of a subject, which the part before it has named.
  const cutInto = finder.isOpen(Math.max(0, within[0]! - 1)) && within[0]! > 0 ? within[0] : undefined;
  return {
    picks,
    chapters: chapters.filter(({ sentence }) => sentence !== cutInto && within.includes(sentence)),
    unmatched: Math.min(clips.length, 3 * count) - picks.length,
  };
}
