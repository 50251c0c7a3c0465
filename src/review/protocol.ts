// What the review page and its server say to each other.
import type { TemplateCodeByName } from '../../compositions/template-files/template-code.ts';
import type { Aspect } from '../clip/geometry/aspect.ts';
import type { FootageBySource } from '../clip/footage.ts';
import type { ClipProps, Plan } from '../clip/schema/plan-schema.ts';
import type { TimeRange, Word } from '../text/word.ts';

/** A plan under review, and the clips that were taken out of it. `order` has the ids of both, to put one back by. */
export type Draft = { plan: Plan; dropped: ClipProps[]; order?: string[] };

/** `revision` changes whenever the plan's file, or that of its dropped clips, does. */
export type Opened = { name: string; revision: string; draft: Draft };

export type SaveRequest = {
  /** The revision that was edited. */
  base: string;
  draft: Draft;
  /** Saves even if the files have changed since. */
  overwrite?: boolean;
  /** Tells one page from another, so that each has its own copy in a conflict. */
  writer?: string;
};

/** `keptAs` names the file that holds whichever version is not in the plan's own. */
export type SaveResult =
  { saved: true; revision: string; keptAs?: string } | { saved: false; keptAs: string };

/** A new clip of these words, which takes its recording and its look from `like`. `index` counts from 0. */
export type PassageRequest = { like: ClipProps; words: Word[]; range: TimeRange; index: number };

/** What the page needs, besides a clip itself, to play it. */
export type Preview = {
  footage: FootageBySource;
  /** Of each whole recording, by its `source`. */
  durationsMs: Record<string, number>;
  templateCode: TemplateCodeByName;
};

export type RenderRequest = { only: string[]; aspect: Aspect[]; quality: 'draft' | 'standard' | 'high' };

export type RenderedClip = {
  id: string;
  /** From 0 to 1. */
  progress: number;
  files: { aspect: Aspect; name: string; url: string }[];
  error?: string;
};

export type RenderStatus = {
  state: 'running' | 'done' | 'failed' | 'cancelled';
  clips: RenderedClip[];
  warnings: string[];
  /** Where the files are written. */
  folder: string;
  /** What stopped the whole run. */
  error?: string;
};

export type Status = { revision: string; render: RenderStatus | null };

/** The waveform is fetched in stretches of this length. */
export const LEVELS_TILE_MS = 20_000;
