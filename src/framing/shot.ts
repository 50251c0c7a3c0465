import type { Rect } from '../clip/geometry/rect.ts';
import type { Face } from '../clip/schema/plan-schema.ts';
import type { FrameRange } from '../clip/time/timeline.ts';
import type { Look } from './detection/describe-look.ts';

export type Place = Omit<Face, 'id'>;

/** One face through one shot. Its arrays have a value for each of the shot's samples. */
export type Track = {
  /** The same for one person in every shot. */
  person: string;
  /** Filled in where the face was hidden. */
  places: Place[];
  /** Whether the person is taken to be there, seen or not. */
  present: boolean[];
  /** How far the mouth is open, in face heights; null where it could not be seen. */
  mouth: (number | null)[];
  /** The median place. */
  seat: Place;
  look: Look;
};

/** Source frames between two cuts. Sample n is frame `firstSampled + n * step`. */
export type Shot = FrameRange & {
  fps: number;
  step: number;
  firstSampled: number;
  samples: number;
  /** The frame without its black bars, in fractions. */
  area: Rect;
  /** Slides or a screen recording. */
  isScreen: boolean;
  tracks: Track[];
};

/** Samples of a shot, from `from` up to but not including `to`. */
export type SampleRange = { from: number; to: number };

export const samplesIn = ({ fps, step }: Pick<Shot, 'fps' | 'step'>, seconds: number): number =>
  Math.round((seconds * fps) / step);

/** The source frame on which something decided for a sample begins. The shot's ends are exact. */
export function frameOfSample(shot: Shot, sample: number): number {
  if (sample <= 0) return shot.from;
  return sample >= shot.samples ? shot.to : shot.firstSampled + sample * shot.step;
}

export const msOfSample = (shot: Shot, sample: number): number =>
  Math.floor((frameOfSample(shot, sample) * 1000) / shot.fps);
