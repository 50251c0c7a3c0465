import type { Analysis } from '../analysis/analyze.ts';
import { belongsOutside, missedRest, restBefore } from './loose-ends.ts';
import { clamp, ramp } from '../../numbers/ramp.ts';

/** An edge of this quality or better is one that a listener would not notice. */
export const CLEAN = 0.5;
/** A break as sure as this counts as a full stop. */
const SURE_CLOSURE = 0.85;
/** Words that overlap by more than this are two people talking at once. */
const OVERLAP_MS = 20;

/** From 0 to 1: how naturally a clip starts on this sentence. */
export function startQuality(analysis: Analysis, at: number): number {
  const { sentences, traits } = analysis;
  const [sentence, before] = [sentences[at]!, sentences[at - 1]];
  const { leaning, asides, question, fragment } = traits[at]!;
  const fresh = Math.max(restBefore(analysis, at), question ? 0.5 : 0);
  // "Two years." answers a question that the viewer has not heard.
  const slight = Math.max(
    Number(fragment),
    1 - ramp(sentence.tokens.length, 3, 6),
    Number(sentence.terms.length < (question ? 1 : 2)),
  );
  const quality = 0.75 + 0.25 * fresh - 0.7 * leaning - 0.5 * asides - 0.5 * slight - halting(analysis, at);
  // An answer makes less sense without its question.
  const answers = before && traits[at - 1]!.question && !question ? 0.15 : 0;
  const late = question ? 0 : 0.15 * missedRest(analysis, at, -1);
  return (
    clamp(quality - answers - late - 0.25 * belongsOutside(analysis, at, -1)) *
    (before ? cutBefore(analysis, at) : 1)
  );
}

/** From 0 to 1: how finished a clip sounds when it ends on this sentence. */
export function endQuality(analysis: Analysis, at: number): number {
  const { sentences, traits, turnStart, language } = analysis;
  const [sentence, next] = [sentences[at]!, sentences[at + 1]];
  const { question, replies, concludes, promises, fragment, points } = traits[at]!;
  const rest = restBefore(analysis, at + 1);
  // The speaker may carry on over someone's "right".
  const resumed = [at + 1, at + 2].find((index) => sentences[index]?.speaker === sentence.speaker) ?? -1;
  const sameTurn = turnStart[resumed] === turnStart[at] && !traits[resumed]!.replies;
  const carriesOn = sameTurn ? traits[resumed]!.leaning : 0;
  // The first words of a new turn begin something or react to it, unless they are the whole of an answer.
  const newVoice =
    at > 0 &&
    sentences[at - 1]!.speaker !== sentence.speaker &&
    (next?.speaker === sentence.speaker || !traits[at - 1]!.question);
  const quality =
    0.6 +
    0.25 * rest +
    (concludes || points > 0 ? 0.15 : 0) -
    0.2 * carriesOn -
    0.35 * missedRest(analysis, at, 1) -
    0.3 * belongsOutside(analysis, at, 1) * (1 - rest / 2) -
    (question || promises ? 0.6 : 0) -
    halting(analysis, at) -
    (newVoice || replies ? 0.5 : 0) -
    (fragment || sentence.terms.length === 0 ? 0.4 : 0) -
    (language.closes('unfinished', sentence.folded) ? 0.4 : 0);
  return clamp(quality) * (next ? cutBefore(analysis, at + 1) : 1);
}

/** What stumbles cost in a first or last sentence, where they are most noticed. */
const halting = ({ sentences, traits }: Analysis, at: number): number =>
  0.35 * ramp(traits[at]!.stumbles / (sentences[at]!.tokens.length + 5), 0.02, 0.12);

/** How safe it is to cut between this sentence and the one before it. */
function cutBefore({ sentences, timedStart, bestClosure }: Analysis, at: number): number {
  const before = sentences[at - 1]!;
  if (before.endMs - sentences[at]!.startMs > OVERLAP_MS) return 0;
  const sure = bestClosure > 0 ? clamp(before.closure / Math.min(SURE_CLOSURE, bestClosure)) : 1;
  return (0.1 + 0.9 * sure) * (timedStart[at] ? 1 : 0.85);
}
