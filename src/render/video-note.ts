import type { Doubt } from '../clip/doubts.ts';
import type { Aspect } from '../clip/geometry/aspect.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { fingerprint } from '../files/fingerprint.ts';
import { drawnFields } from './drawn-fields.ts';
import type { RenderedFile } from './render-result.ts';

/** What a video's receipt says of it. */
export type VideoNote = {
  engine: RenderedFile['engine'];
  /** What rendering found wrong, to be told again when the file is reused. */
  faults: Doubt[];
  /** A fingerprint of the clip as its plan had it. */
  planned: string;
  /** Where it starts in the recording. */
  startMs: number;
};

export const describePlanned = (clip: ClipProps, aspect: Aspect): Pick<VideoNote, 'planned' | 'startMs'> => ({
  // A recording that was moved is no edit.
  planned: fingerprint(drawnFields({ ...clip, source: '' }, aspect)),
  startMs: clip.segments.find(({ source }) => source === undefined)?.startMs ?? 0,
});
