// What `reelwright studio` and its page in the browser say to each other.
import type { FootageBySource } from '../../src/clip/footage.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import type { FontFile, StyledRange } from '../../src/clip/schema/word-style.ts';
import type { TemplateCode } from '../template-files/template-code.ts';
import type { Options } from './differing.ts';

export type PreviewedClip = {
  clip: ClipProps;
  /** A recording that it does not describe is probed. */
  footage?: FootageBySource;
  /** The template or preset that it is styled with, as a plan would name it. Clips of one look share their changes. */
  look: string;
};

/** A use of the controls. `unset` names options that are back at their defaults. */
export type Edit = { look: string; set: Options; unset: string[] };

/** The preset that holds the changes to a look. */
export type Kept = {
  /** As the working folder sees it. */
  file?: string;
  options: Options;
  /** Each `file` is an address. */
  fonts: FontFile[];
  wordStyles: StyledRange[];
  /** Why it cannot be read or written. */
  problem?: string;
};

export type KeptByLook = Record<string, Kept>;

export type Project = {
  clips: PreviewedClip[];
  /** The user's template files as a render compiles them, by the name that clips give them. */
  code?: Record<string, TemplateCode | { error: string }>;
  /** Why the clips are not those of the plan as it is now. */
  problem?: string;
  /** Takes a list of `Edit`s, which may be empty, and answers with a `KeptByLook`. */
  editsUrl?: string;
  /** Shows the user's own templates first, since the clips are only the demo. */
  isDemo?: boolean;
};
