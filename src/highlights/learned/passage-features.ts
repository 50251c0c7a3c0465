import { clamp } from '../../numbers/ramp.ts';
import type { Analysis, Span } from '../analysis/analyze.ts';
import { runningTotal } from '../scoring/running-total.ts';
import { logit } from './layers.ts';
import type { Marks } from './mark-sentences.ts';

/** The labelled passages have about this many words. Longer and shorter ones are scored as if at these bounds. */
const WORDS = { least: 70, usual: 160, most: 260 };
/** Sentences just outside a passage, in which its question or its payoff may have been left. */
const OUTSIDE = 3;

/** By name. Those of the start and the end are shared by all the passages that have that start or end. */
export type PassageFeatures = Record<'start' | 'end' | 'whole', Record<string, number>>;

/** Prepares to describe any run of sentences to the passage model, in constant time. */
export function passageFeatures(analysis: Analysis & { marks: Marks[] }): (span: Span) => PassageFeatures {
  const { sentences, traits, marks, turnStart } = analysis;
  const total = (value: (at: number) => number): ((span: Span) => number) =>
    runningTotal(sentences.map((_, at) => value(at)));
  const wordsAt = (at: number): number => sentences[at]!.tokens.length + 1;
  const words = total(wordsAt);
  const meanOf = (mark: keyof Marks): ((span: Span) => number) => {
    const weighted = total((at) => wordsAt(at) * marks[at]![mark]);
    return (span) => weighted(span) / words(span);
  };
  const [content, interest, quotable] = [meanOf('isContent'), meanOf('interests'), meanOf('quotable')];
  const [inClip, inGoodClip] = [meanOf('inClip'), meanOf('inGoodClip')];
  const peaks = total((at) => marks[at]!.quotable ** 2);
  // A subject changes where one sentence would end a clip and the next would start one.
  const changes = total((at) => marks[at]!.startsClip * (marks[at - 1]?.endsClip ?? 0));
  const [starts, ends] = [total((at) => marks[at]!.startsClip ** 2), total((at) => marks[at]!.endsClip ** 2)];
  const [stumbles, asides] = [total((at) => traits[at]!.stumbles), total((at) => traits[at]!.asides)];
  const turns = total((at) => Number(turnStart[at] === at));
  const spoken = new Map<string | undefined, number>();
  sentences.forEach(({ speaker }, at) => spoken.set(speaker, (spoken.get(speaker) ?? 0) + wordsAt(at)));
  const most = Math.max(...spoken.values());
  const inMainVoice = total((at) => (wordsAt(at) * spoken.get(sentences[at]!.speaker)!) / most);
  const points = total((at) => traits[at]!.points);
  const best = (mark: keyof Marks, from: number): number =>
    Math.max(0, ...marks.slice(Math.max(0, from), Math.max(0, from + OUTSIDE)).map((each) => each[mark]));

  const atStart = marks.map((own, at) => ({
    opens: logit(own.opens),
    opensCleanly: logit(own.opensCleanly),
    startsClip: logit(own.startsClip),
    firstInterests: own.interests,
    firstAsks: Number(traits[at]!.question),
    firstWords: Math.log(wordsAt(at)),
    firstStumbles: Math.min(3, traits[at]!.stumbles),
    endsBefore: marks[at - 1]?.endsClip ?? 0.5,
    startsBefore: best('startsClip', at - OUTSIDE),
    asksBefore: Number(traits[at - 1]?.question ?? false),
  }));
  const atEnd = marks.map((own, at) => ({
    ends: logit(own.ends),
    lands: logit(own.lands),
    endsClip: logit(own.endsClip),
    lastQuotable: own.quotable,
    lastInterests: own.interests,
    startsAfter: marks[at + 1]?.startsClip ?? 0.5,
    landsAfter: best('lands', at + 1),
    quotableAfter: best('quotable', at + 1),
    endsTurn: Number(turnStart[at + 1] !== turnStart[at]),
  }));

  return (span) => {
    const { first, last } = span;
    const inside = {
      first: Math.min(first + 2, last),
      last: Math.max(Math.min(first + 2, last) - 1, last - 2),
    };
    const length = Math.log(clamp(words(span), WORDS.least, WORDS.most) / WORDS.usual);
    const whole = {
      content: content(span),
      interest: interest(span),
      quotable: quotable(span),
      peak: Math.sqrt(Math.max(0, peaks(span))),
      inClip: inClip(span),
      inGoodClip: inGoodClip(span),
      changes: changes({ first: first + 1, last }),
      startsInside: starts(inside),
      endsInside: ends(inside),
      length,
      lengthSquared: length ** 2,
      stumbles: Math.min(1, (10 * stumbles(span)) / words(span)),
      asides: Math.min(2, asides(span)),
      turns: Math.log1p(turns({ first: first + 1, last })),
      beforeLastTurn:
        turnStart[last]! > first ? 1 - words({ first: turnStart[last]!, last }) / words(span) : 0,
      mainVoice: inMainVoice(span) / words(span),
      points: Math.min(1, (10 * points(span)) / words(span)),
      position: first / sentences.length,
    };
    return { start: atStart[first]!, end: atEnd[last]!, whole };
  };
}
