// What `reelwright studio` and its page in the browser say to each other.
import type { FootageBySource } from '../../src/clip/footage.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';

/** A recording that `footage` does not describe is probed. */
export type PreviewedClip = { clip: ClipProps; footage?: FootageBySource };

/** The options of a template that differ from its defaults, after someone has used the controls. */
export type Edit = { template: string; options: Record<string, unknown> };

export type Project = {
  clips: PreviewedClip[];
  /** Where each `Edit` is posted. */
  editsUrl?: string;
};
