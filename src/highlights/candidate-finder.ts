import { lastAtOrBefore } from '../clip/time/last-at-or-before.ts';
import type { Span } from './analysis/analyze.ts';
import type { MarkedAnalysis } from './analysis/mark-analysis.ts';
import { cutWindows, fits, lengthWith, type CutWindow, type CutWindows } from './cut-windows.ts';
import type { RatedLine } from './learned/rate-lines.ts';
import type { Verdict } from './learned/read-cold.ts';
import { passageRules } from './passage-rules.ts';
import { openerWorth } from './scoring/opener-worth.ts';
import { passageScorer, type Rating } from './scoring/passage-scorer.ts';
import type { Settings } from './select-options.ts';
import type { Wording } from './wording/word-clip.ts';

/** A run of sentences that the options allow as a clip. */
export type Candidate = Span &
  Rating & {
    /** The sentence that a cold open plays first. */
    bestLine?: number;
    lengthMs: number;
    /** The lines that could be its hook, once they have been rated. */
    lines?: RatedLine[];
    /** What a language model wrote for it. */
    wording?: Partial<Wording>;
  };

export type Finder = {
  analysis: MarkedAnalysis;
  settings: Settings;
  windows: CutWindows;
  /** Whether a sentence is inside the recording and not excluded. */
  isOpen: (at: number) => boolean;
  /** The span as a candidate, unless the options or its length rule it out. */
  at: (span: Span, bestLine?: number) => Candidate | undefined;
  /** A candidate, rated again with the critic's verdict. */
  revised: (candidate: Candidate, critic: Verdict) => Candidate;
  /** Every candidate that starts on this sentence. */
  from: (first: number) => Candidate[];
};

/** Long clips of short sentences have too many possible ends to try them all. */
const MOST_ENDS = 40;
const MOST_SEARCHED = 60;
/** A cold open and the leads add no more than this to the sentences' own length. */
const SHORTFALL_MS = 15_000;

export const spansOf = ({ first, last, bestLine }: Span & { bestLine?: number }): Span[] =>
  bestLine === undefined
    ? [{ first, last }]
    : [
        { first: bestLine, last: bestLine },
        { first, last },
      ];

export function candidateFinder(analysis: MarkedAnalysis, settings: Settings): Finder {
  const { sentences } = analysis;
  const windows = cutWindows(analysis, settings);
  const allowed = passageRules(analysis, settings);
  const rate = passageScorer(analysis, settings.about);
  const lines = settings.coldOpen
    ? sentences.map((_, at) => (allowed({ first: at, last: at }) ? openerWorth(analysis, at) : 0))
    : [];

  // The first sentence plays first anyway, and the second would be heard twice within moments.
  const bestLineIn = ({ first, last }: Span, asked?: number): number | undefined => {
    if (!settings.coldOpen) return undefined;
    if (asked !== undefined && asked > first && asked <= last && lines[asked]! > 0) return asked;
    let best: number | undefined;
    for (let at = Math.max(first + 2, last - MOST_SEARCHED); at <= last; at++) {
      if (lines[at]! > (best === undefined ? 0 : lines[best]!)) best = at;
    }
    return best;
  };

  const at: Finder['at'] = (span, asked) => {
    if (!allowed(span)) return undefined;
    const bestLine = bestLineIn(span, asked);
    const cuts: CutWindow[] = spansOf({ ...span, bestLine }).flatMap(windows);
    if (!fits(cuts, settings)) return undefined;
    return {
      first: span.first,
      last: span.last,
      bestLine,
      lengthMs: lengthWith(cuts, 'leadMs'),
      ...rate(span),
    };
  };

  const from: Finder['from'] = (first) => {
    const reach = (ms: number): number =>
      Math.max(
        first,
        lastAtOrBefore(sentences, sentences[first]!.startMs + ms, ({ endMs }) => endMs),
      );
    const [earliest, latest] = [reach(settings.min * 1000 - SHORTFALL_MS), reach(settings.max * 1000)];
    const step = Math.ceil((latest - earliest + 1) / MOST_ENDS);
    const found: Candidate[] = [];
    for (let last = latest; last >= earliest; last -= step) {
      const candidate = at({ first, last });
      if (candidate) found.push(candidate);
    }
    return found;
  };
  const open = passageRules(analysis, { ...settings, speaker: undefined });
  const revised: Finder['revised'] = (candidate, critic) => ({ ...candidate, ...rate(candidate, critic) });
  return { analysis, settings, windows, isOpen: (first) => open({ first, last: first }), at, revised, from };
}
