import { z } from 'zod';
import { filePath, MAX_TIME_MS } from '../schema/fields.ts';

export const MAX_TRACKS = 16;
/** Twice the difference between 30 and 29.97 frames a second, which is the worst that a real clock is off by. */
export const MAX_DRIFT_PPM = 2000;

const decibels = z.number().min(-120).max(60);

/** One file of a recording that was made with several: a camera, a microphone, both, or a screen. */
export const trackSchema = z.strictObject({
  /** What keyframes and faces call it. */
  id: z.string().min(1).max(200),
  source: filePath,
  /** The source time at which the file starts. Below zero, it was started first. */
  offsetMs: z.number().min(-MAX_TIME_MS).max(MAX_TIME_MS).optional(),
  /** How much faster its clock runs than the source's, in parts per million. */
  driftPpm: z.number().min(-MAX_DRIFT_PPM).max(MAX_DRIFT_PPM).optional(),
  /** Whose microphone or camera it is. */
  speaker: z.string().optional(),
  /** Leaves its sound out of the mix. */
  muted: z.boolean().optional(),
  gainDb: z.number().min(-60).max(30).optional(),
  /** How loud its own speaker is in it, in dBFS. The mix brings all speakers to one level. */
  levelDb: decibels.optional(),
  /** How loud the others are in it, beside its own speaker. With this, it is closed while only they speak. */
  bleedDb: decibels.optional(),
});

export type Track = z.infer<typeof trackSchema>;
