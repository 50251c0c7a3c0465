import type { Keyframe } from '../../clip/schema/plan-schema.ts';
import type { TimeRange } from '../../text/word.ts';

/** A camera as it would be framed by itself, in source time. It is rolling from `startMs` to `endMs`. */
export type Angle = TimeRange & {
  id: string;
  crop: Keyframe[];
  /** The people in it, each with the id of their face if one was found. */
  faces: Map<string, string | undefined>;
  /** How many faces it usually shows. */
  headcount: number;
  isScreen: boolean;
};
