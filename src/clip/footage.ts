import { z } from 'zod';

const files = z.array(z.object({ src: z.string(), firstFrame: z.number() }));

/** What a composition must know about a file that it shows or plays. The renderer supplies it, or it is probed. */
export const footageSchema = z.object({
  /** Left out for a video. */
  kind: z.enum(['still', 'sound', 'font']).optional(),
  /** As displayed: upright, in square pixels, and even. Zero for sound. */
  width: z.number(),
  height: z.number(),
  /** The rate of a clip made from it. */
  fps: z.number(),
  /** What the browser plays: the file itself, or proxies of the stretches that the clip uses. */
  files,
  /** For a clip with tracks: their mix, for the stretches that the clip uses. */
  mix: files.optional(),
  /** It is sound alone, and has the size and rate of the clip's first camera. */
  isUnseen: z.boolean().optional(),
  /** For an audiogram, by source frame: the loudness and then the bands, from 0 to 100. */
  levels: z.record(z.string(), z.array(z.number())).optional(),
  /** The name under which the picture in its tags is described. */
  coverArt: z.string().optional(),
});

export type Footage = z.infer<typeof footageSchema>;

/** By the `source` that the clip gives. */
export type FootageBySource = Record<string, Footage>;
