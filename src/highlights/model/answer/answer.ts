export const SCORE_PARTS = ['hook', 'selfContained', 'payoff', 'quotability', 'relevance'] as const;

/** One clip of a model's answer. Any field may have been left out, or lost in copying. */
export type ModelPick = {
  /** Which range it is about, counted from 1. */
  clip?: number;
  firstSentence?: number;
  firstWords?: string;
  lastSentence?: number;
  lastWords?: string;
  /** Times, from a model that gave them in place of sentence numbers. */
  startMs?: number;
  endMs?: number;
  bestSentence?: number;
  reason?: string;
  scores?: Partial<Record<(typeof SCORE_PARTS)[number], number>>;
  score?: number;
  title?: string;
  hook?: string;
  keywords?: string[];
  description?: string;
  hashtags?: string[];
  posts?: Record<string, string>;
};

export type ModelChapter = { sentence: number; title: string };

export type Answer = { transcriptId?: string; clips: ModelPick[]; chapters?: ModelChapter[] };

/** What an answer says of one clip or chapter, under the labels that it used. */
export type Row = [label: string, value: unknown][];
