// The kinds of value that many fields of a plan share.
import { z } from 'zod';
import { wordStyle } from './word-style.ts';

/** Above any real recording, and low enough that frame and sample counts stay exact. */
export const MAX_TIME_MS = 7 * 24 * 3600 * 1000;

export const time = z.number().min(0).max(MAX_TIME_MS);
export const duration = z.number().positive().max(MAX_TIME_MS);
export const fraction = z.number().min(0).max(1);
export const filePath = z.string().min(1);
export const line = z.string().max(1000);

const extent = z.number().min(0.01).max(1);

/** A part of the recording's frame, from its top left corner, as fractions. */
export const area = z.strictObject({ x: fraction, y: fraction, width: extent, height: extent });

export type Area = z.infer<typeof area>;

/** The centre of a face and its height, from forehead to chin, as fractions of the frame. */
export const face = z.strictObject({
  id: z.string().min(1).optional(),
  /** The id of the track that it is in, if that is not its keyframe's. */
  track: z.string().min(1).optional(),
  x: fraction,
  y: fraction,
  size: z.number().min(0.01).max(2),
  /** The part of the frame that this face's pane may show, such as its box in a call. */
  tile: area.optional(),
});

export type Face = z.infer<typeof face>;

export const word = z.strictObject({
  text: z.string().max(10_000),
  startMs: time,
  endMs: time,
  speaker: z.string().optional(),
  overlap: z.boolean().optional(),
  rough: z.boolean().optional(),
  emphasis: z.boolean().optional(),
  censored: z.boolean().optional(),
  style: wordStyle.optional(),
  pageBreakAfter: z.boolean().optional(),
  timestampMs: z.number().nullable().optional(),
  confidence: z.number().nullable().optional(),
});

/** When something happens: from a moment of the source, or of the finished clip. */
export type Placed = { atMs?: number; clipAtMs?: number; durationMs?: number };

export const placed = {
  atMs: time.optional(),
  /** Below zero, it counts back from the clip's end. */
  clipAtMs: z.number().min(-MAX_TIME_MS).max(MAX_TIME_MS).optional(),
  durationMs: duration.optional(),
};

export const timesGiven = ({ atMs, clipAtMs }: Placed): number =>
  Number(atMs !== undefined) + Number(clipAtMs !== undefined);

export const ONE_TIME = 'needs either atMs (source time) or clipAtMs (clip time)';
