import type { Rect } from '../clip/geometry/rect.ts';
import type { Face } from '../clip/schema/plan-schema.ts';
import type { FrameRange } from '../clip/time/timeline.ts';
import type { Appearance } from './detection/describe-appearance.ts';
import type { HeadView } from './detection/head-views.ts';
import type { Scenery } from './scenery/scenery.ts';

export type Place = Pick<Face, 'x' | 'y' | 'size'>;

/** One face through one shot. Its arrays have a value for each of the shot's samples. */
export type FaceTrack = {
  /** The same for one person in every shot. */
  person: string;
  /** Interpolated where the face was hidden. */
  places: Place[];
  /** Whether the person counts as present, even if their face was not detected. */
  present: boolean[];
  /** How far the mouth is open, in face heights; null where it could not be seen. */
  mouth: (number | null)[];
  /** The median place. */
  seat: Place;
  /** Their box in a call or a split screen, in fractions. */
  tile?: Rect;
  appearance: Appearance;
  views: HeadView[];
};

/** Source frames between two cuts. Sample n is frame `firstSampled + n * step`. */
export type Shot = FrameRange & {
  fps: number;
  step: number;
  firstSampled: number;
  samples: number;
  /** The frame without its borders, in fractions. */
  area: Rect;
  /** Slides or a screen recording. */
  isScreen: boolean;
  tracks: FaceTrack[];
  scenery?: Scenery;
};

/** Samples of a shot, from `from` up to but not including `to`. */
export type SampleRange = { from: number; to: number };

export const samplesIn = ({ fps, step }: Pick<Shot, 'fps' | 'step'>, seconds: number): number =>
  Math.round((seconds * fps) / step);

/** The source frame at which a sample starts. The first and last map to the shot's exact boundaries. */
export function frameOfSample(shot: Shot, sample: number): number {
  if (sample <= 0) return shot.from;
  return sample >= shot.samples ? shot.to : shot.firstSampled + sample * shot.step;
}

export const msOfSample = (shot: Shot, sample: number): number =>
  Math.floor((frameOfSample(shot, sample) * 1000) / shot.fps);
