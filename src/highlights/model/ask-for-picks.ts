import type { JobOptions } from '../../job.ts';
import { ModelError } from '../../llm/model-error.ts';
import type { Model } from '../../llm/open-model.ts';
import { sentencesIn } from '../analysis/analyze.ts';
import type { Candidate, Finder } from '../candidate-finder.ts';
import { chooseDistinct } from '../choose-distinct.ts';
import { clamp } from '../../numbers/ramp.ts';
import { matchPick } from './match-pick.ts';
import {
  pickInstructions,
  picksSchema,
  RANK_INSTRUCTIONS,
  ranksSchema,
  type ModelPick,
} from './questions.ts';
import { splitIntoParts, toLine, tokensOf, type Line } from '../../llm/split-into-parts.ts';

/** Our instructions and the schema. */
const INSTRUCTION_TOKENS = 900;
const TOKENS_PER_PICK = 250;
/** The share of the context that is kept for the reply. */
const REPLY_SHARE = 0.3;
/** A part that the server finds too long is halved, down to this. */
const SMALLEST_PART_TOKENS = 1000;
/** Less of a clip than this says too little to rank it by. */
const LEAST_EXCERPT_TOKENS = 100;

/** The passages that a model picks, part by part, scored against each other. Fails with a `ModelError`. */
export async function askForPicks(
  model: Model,
  finder: Finder,
  { onProgress, onWarning }: JobOptions,
): Promise<Candidate[]> {
  const { analysis, settings } = finder;
  const { about, speaker, llmContext, max } = settings;
  const budget = llmContext * (1 - REPLY_SHARE) - INSTRUCTION_TOKENS;
  // A spare pick makes up for one that overlaps another or cannot be fitted.
  const count = Math.min(settings.count + 1, Math.floor((llmContext * REPLY_SHARE) / TOKENS_PER_PICK));
  let unmatched = 0;

  const askPart = async (lines: Line[]): Promise<Candidate[][]> => {
    const within = lines.map(({ at }) => at);
    const matches = (picks: ModelPick[]): Candidate[] =>
      picks.slice(0, 3 * count).flatMap((pick) => matchPick(finder, within, pick) ?? []);
    try {
      const { clips } = await model.ask({
        name: 'clips',
        instructions: pickInstructions({ ...settings, count }),
        data: { subject: about, speaker, sentences: lines.map(({ text }) => text) },
        schema: picksSchema,
        check: ({ clips }) =>
          clips.length > 0 && matches(clips).length === 0
            ? 'none of its passages is in the transcript, within the limits given and near the length asked for'
            : undefined,
      });
      const matched = matches(clips);
      unmatched += Math.min(clips.length, 3 * count) - matched.length;
      return [matched];
    } catch (error) {
      const halves = splitIntoParts(lines, tokensOf(lines) * 0.6, max * 1000);
      const canSplit = tokensOf(lines) >= SMALLEST_PART_TOKENS && halves.length > 1;
      if (!(error instanceof ModelError && error.fault === 'too-long' && canSplit)) throw error;
      const found: Candidate[][] = [];
      for (const half of halves) found.push(...(await askPart(half)));
      return found;
    }
  };

  // What the user excluded stays on the machine.
  const lines = analysis.sentences.map(toLine).filter(({ at }) => finder.isOpen(at));
  const parts = splitIntoParts(lines, budget, max * 1000);
  const task = `Asking ${model.name}`;
  const found: Candidate[][] = [];
  for (const [index, part] of parts.entries()) {
    onProgress?.({ stage: 'select', task, progress: index / (parts.length + 1) });
    found.push(...(await askPart(part)));
  }
  if (unmatched > 0)
    onWarning?.(
      `Left out ${unmatched} of the picks of ${model.name}: not in the transcript, or outside the limits.`,
    );
  const picks =
    found.filter((part) => part.length > 0).length > 1
      ? await rank(model, finder, found.flat(), budget)
      : found.flat();
  onProgress?.({ stage: 'select', task, progress: 1 });
  return picks;
}

/** Marks given within a part say little across parts, so the model sees the best of each together. */
async function rank(
  model: Model,
  { analysis, settings }: Finder,
  picks: Candidate[],
  budget: number,
): Promise<Candidate[]> {
  const distinct = [...chooseDistinct(analysis, picks, ({ score }) => score)];
  const shortlist = distinct.slice(
    0,
    Math.min(4 * settings.count + 10, Math.floor(budget / LEAST_EXCERPT_TOKENS)),
  );
  if (shortlist.length < 2) return distinct;
  const clips = shortlist.map((pick, clip) => {
    const text = sentencesIn(analysis, [pick])
      .map((sentence) => sentence.text)
      .join(' ');
    const kept = Math.floor(
      text.length * (budget / shortlist.length / (tokensOf([{ at: 0, startMs: 0, text }]) + 10)),
    );
    return {
      clip,
      text: kept >= text.length ? text : `${text.slice(0, kept * 0.6)} … ${text.slice(-kept * 0.4)}`,
    };
  });
  const { ranks } = await model.ask({
    name: 'ranks',
    instructions: RANK_INSTRUCTIONS,
    data: { subject: settings.about, clips },
    schema: ranksSchema,
    check: ({ ranks }) =>
      ranks.some(({ clip }) => shortlist[clip]) ? undefined : 'it scores none of the clips',
  });
  const scores = new Map(
    ranks.filter(({ clip }) => shortlist[clip]).map(({ clip, score }) => [clip, clamp(score / 100)]),
  );
  const lowest = Math.min(...scores.values());
  return distinct.map((pick, clip) => ({ ...pick, score: scores.get(clip) ?? pick.score * lowest }));
}
