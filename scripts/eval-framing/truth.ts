import type { Face } from '../../src/clip/schema/plan-schema.ts';
import type { TimeRange } from '../../src/text/word.ts';

/** Where the speaker's face is at a moment, in seconds. Several means that any of them will do. */
export type FacesAt = (seconds: number) => Face[];

export type Case = {
  name: string;
  file: string;
  range: TimeRange;
  /** No faces means that nobody speaks. */
  speakerAt: FacesAt;
  /** When another person takes over within a shot, in seconds. */
  turns?: number[];
  /** The shot cuts, in seconds. */
  cuts?: number[];
  /** Whether the subjects stay in their seats, so that the camera must not move. */
  isStill: boolean;
  /** A transcript with speaker labels, to be given to the planner. */
  transcript?: string;
};

/**
 * The faces in the test recordings: model-labelled from single frames, as centre and height in fractions of the
 * frame. `height` is that of the frame over its width.
 */
export const PEOPLE = {
  diner: { file: 'one-speaker-left.mp4', height: 9 / 16, face: { x: 0.355, y: 0.23, size: 0.26 } },
  orator: { file: 'speaker-and-bystander.mp4', height: 3 / 4, face: { x: 0.635, y: 0.235, size: 0.22 } },
  bystander: { file: 'speaker-and-bystander.mp4', height: 3 / 4, face: { x: 0.275, y: 0.32, size: 0.18 } },
  anchor: { file: 'two-speakers-at-once.mp4', height: 9 / 16, face: { x: 0.31, y: 0.38, size: 0.29 } },
  guest: { file: 'two-speakers-at-once.mp4', height: 9 / 16, face: { x: 0.7, y: 0.31, size: 0.33 } },
  actor: { file: 'silent-face-right.mp4', height: 9 / 16, face: { x: 0.69, y: 0.55, size: 0.72 } },
} satisfies Record<string, { file: string; height: number; face: Face }>;

export type Person = keyof typeof PEOPLE;
