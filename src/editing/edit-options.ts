import { z } from 'zod';
import { grade } from '../clip/schema/edit-schema.ts';
import { filePath } from '../clip/schema/fields.ts';
import { clipSchema } from '../clip/schema/plan-schema.ts';

/** True takes the usual length. */
const seconds = z.union([z.boolean(), z.number().min(0).max(10)], {
  error: 'must be a number of seconds from 0 to 10',
});

/** Edits that planning writes into every clip as ordinary fields. */
export const editOptionsSchema = z.object({
  /**
   * "summary" joins passages into one clip, "cleanup" tightens the whole recording, and "scenes" makes a reel from
   * shots and loudness.
   */
  mode: z.enum(['clips', 'summary', 'cleanup', 'scenes']).optional(),
  /** Cuts long pauses, filler words and false starts. */
  tighten: z.boolean().optional(),
  /** Zooms in on key lines. With `llm`, the model proposes zooms and effects. */
  punchIn: z.boolean().optional(),
  /** A folder of videos and images, each shown when the words of its name are spoken. */
  broll: filePath.optional(),
  /** A sound file to loop under the speech. */
  music: filePath.optional(),
  /** An image for the top right corner. */
  logo: filePath.optional(),
  /** A video, image or sound to play before each clip. */
  intro: filePath.optional(),
  /** The same, after it. */
  outro: filePath.optional(),
  /** A call to action to end on. */
  endCard: z.string().trim().min(1).max(200).optional(),
  /** A preset's name, or a .cube file. */
  grade: grade.optional(),
  /** Fades in from black and out to it. */
  fade: seconds.optional(),
  /** Dissolves between passages, and into and out of an intro and outro. */
  crossfade: seconds.optional(),
  speed: clipSchema.shape.segments.element.shape.speed,
  denoise: z.boolean().optional(),
  /** In LUFS. */
  loudness: clipSchema.shape.loudness,
});

export type EditOptions = z.infer<typeof editOptionsSchema>;
