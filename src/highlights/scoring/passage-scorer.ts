import { clamp, ramp } from '../../numbers/ramp.ts';
import type { Analysis, Span } from '../analysis/analyze.ts';
import type { MarkedAnalysis } from '../analysis/mark-analysis.ts';
import type { ScoreParts } from '../highlight.ts';
import { sigmoid } from '../learned/layers.ts';
import { passageFeatures } from '../learned/passage-features.ts';
import { predictor, revise } from '../learned/passage-model.ts';
import type { Verdict } from '../learned/read-cold.ts';
import { pauseFit } from './pause-fit.ts';
import { gistMentions, subjectMentions } from './relevance.ts';
import { runningTotal } from './running-total.ts';

/** Parts and score run from 0 to 1 here. The score is the chance that an editor posts the passage as cut. `merit` is what passages are chosen by. */
export type Rating = { parts: ScoreParts; score: number; merit: number; clean: boolean };

/** A start or end that is less likely than this to be clean needs checking. */
const CLEAN = 0.5;
/** A break as sure as this counts as a full stop. */
const SURE_CLOSURE = 0.85;
/** Words that overlap by more than this are two people talking at once. */
const OVERLAP_MS = 20;
/** Rates are taken over this many more words than were said, so that a few words cannot score by luck. */
const PRIOR_WORDS = 30;
/**
 * How much each chance counts in a passage's merit, beside its score. A rough cut is the first thing that a viewer
 * notices, so it counts again, on top of what it takes from the score. On devtools.fm, a higher power for teasers
 * caught no more of them.
 */
const POWERS = { start: 2.5, end: 2, teaser: 2 };
/** How like a teaser a chosen passage usually is. Against this, merits stay on the scale of scores. */
const USUAL_TEASER = 0.75;

/**
 * From 0 to 1: how safe it is to cut before this sentence. The models read only words, and cannot tell that two people
 * overlap, or that a sentence's end is a guess.
 */
function cutSafety({ sentences, bestClosure }: Analysis, at: number): number {
  const [before, after] = [sentences[at - 1], sentences[at]];
  if (!before || !after) return 1;
  if (before.endMs - after.startMs > OVERLAP_MS) return 0.1;
  return bestClosure > 0 ? 0.1 + 0.9 * clamp(before.closure / Math.min(SURE_CLOSURE, bestClosure)) : 1;
}

/** Prepares to rate any run of sentences in constant time, with the critic's verdict if it has given one. */
export function passageScorer(
  analysis: MarkedAnalysis,
  about?: string,
): (span: Span, critic?: Verdict) => Rating {
  const { sentences, marks, passageModel } = analysis;
  const describe = passageFeatures(analysis);
  const [isPosted, isTeaser] = [predictor(passageModel.post), predictor(passageModel.teaser)];
  const [startsCleanly, endsCleanly] = [predictor(passageModel.start), predictor(passageModel.end)];
  const fitsPauses = pauseFit(analysis);
  const words = runningTotal(sentences.map(({ tokens }) => tokens.length));
  const mentions = runningTotal(about ? subjectMentions(analysis, about) : gistMentions(analysis));

  return (span, critic) => {
    const features = describe(span);
    const own = { post: isPosted(features), start: startsCleanly(features), end: endsCleanly(features) };
    const { post, start, end } = critic ? revise(passageModel, own, critic) : own;
    const [safeStart, safeEnd] = [
      cutSafety(analysis, span.first),
      cutSafety(analysis, span.last + 1) * fitsPauses(span),
    ];
    const { opens, interests } = marks[span.first]!;
    const parts = {
      hook: Math.sqrt(opens * interests),
      selfContained: safeStart * sigmoid(start),
      payoff: safeEnd * sigmoid(end),
      quotability: clamp(features.whole.interest!),
      relevance: about
        ? 1 - 0.6 ** mentions(span)
        : ramp(mentions(span) / (words(span) + PRIOR_WORDS), 0, 0.12),
    };
    const score = safeStart * safeEnd * sigmoid(post);
    const merit =
      score *
      parts.selfContained ** POWERS.start *
      parts.payoff ** POWERS.end *
      (sigmoid(isTeaser(features)) / USUAL_TEASER) ** POWERS.teaser;
    return { parts, score, merit, clean: parts.selfContained >= CLEAN && parts.payoff >= CLEAN };
  };
}
