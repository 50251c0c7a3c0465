// What the review page and its server say to each other.
import type { TemplateCodeByName } from '../../compositions/template-files/template-code.ts';
import type { Aspect } from '../clip/geometry/aspect.ts';
import type { FootageBySource } from '../clip/footage.ts';
import type { ClipProps, Plan } from '../clip/schema/plan-schema.ts';
import type { Progress } from '../job.ts';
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

/** Asks for accurate words in these ranges of the recording of `like`. */
export type HearingRequest = { like: ClipProps; ranges: TimeRange[] };

/** All the words in these ranges, none of them rough. */
export type Heard = { ranges: TimeRange[]; words: Word[] };

/** What the page needs, besides a clip itself, to play it. */
export type Preview = {
  footage: FootageBySource;
  /** Of each whole recording, by its `source`. */
  durationsMs: Record<string, number>;
  templateCode: TemplateCodeByName;
};

export type RenderRequest = {
  only: string[];
  aspect: Aspect[];
  quality: 'draft' | 'standard' | 'high';
  /** A digest of each of `only`. It comes back in the status, so that a page can tell a result that is out of date. */
  digests?: string[];
};

export type Download = { name: string; url: string };

export type RenderedClip = {
  id: string;
  /** From 0 to 1. */
  progress: number;
  digest?: string;
  files: (Download & { aspect: Aspect })[];
  /** Its subtitles, covers and post. */
  extras?: (Download & { label: string })[];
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

/** Clip lengths are in seconds. What is left out is as the command line and the project file have it. */
export type ClipWishes = { count?: number; min?: number; max?: number };

/** `media` and `transcript` are files that the home view has listed or stored. */
export type StartRequest = ClipWishes & { media: string; transcript?: string; template?: string };

/** Further clips of the recording of the clip with the id `like`, in its look. */
export type MoreRequest = ClipWishes & { like: string; brief?: string };

export type PlanningStatus = {
  state: 'running' | 'done' | 'failed' | 'cancelled';
  /** The last word from each stage that has begun, the latest last. */
  stages: Progress[];
  warnings: string[];
  error?: string;
  /** Once it is done: the plan that was written, or the ids of the clips that were added to this one. */
  plan?: string;
  added?: string[];
};

export type Status = { revision: string; render: RenderStatus | null; planning?: PlanningStatus };

/** `name` is the plan's path from the folder. */
export type ListedPlan = { name: string; recording?: string; titles: string[]; changedAt: number };

export type Home = {
  folder: string;
  plans: ListedPlan[];
  recordings: string[];
  /** What the command line and the project file ask for. */
  usual: { count?: number; look?: string };
};

/** `hasHome` tells that the server was started on a folder, and `hasModel` that a language model was named. */
export type Setup = { hasHome: boolean; hasModel: boolean };

/** The waveform is fetched in stretches of this length. */
export const LEVELS_TILE_MS = 20_000;
