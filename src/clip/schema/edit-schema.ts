// What a plan adds to the cut: things drawn over it, changes to its picture, and sounds mixed into it.
// An entry with neither atMs nor clipAtMs starts with the clip and, given no durationMs, lasts all of it.
import { z } from 'zod';
import { OVERLAY_SCHEMAS } from '../overlays/overlay-kinds.ts';
import { area, filePath, fraction, ONE_TIME, placed, time, timesGiven, word } from './fields.ts';

export const GRADES = ['mono', 'noir', 'warm', 'cool', 'vivid', 'faded'] as const;

const NOT_BOTH = `${ONE_TIME}, not both`;
export const fadeLength = z.number().min(0).max(60_000).optional();

/** Later ones are drawn over earlier ones, and the captions, hook and lower thirds over all of them. */
export const overlay = z
  .discriminatedUnion('type', OVERLAY_SCHEMAS)
  .refine((each) => timesGiven(each) < 2, NOT_BOTH);

export const effect = z
  .discriminatedUnion('type', [
    z.strictObject({
      type: z.literal('zoom'),
      amount: z.number().min(1).max(4).optional(),
      transition: z.enum(['cut', 'ease']).optional(),
      ...placed,
    }),
    z.strictObject({
      type: z.literal('color'),
      /** 0 is black and white, and 1 leaves it alone. */
      saturation: z.number().min(0).max(3).optional(),
      contrast: z.number().min(0).max(3).optional(),
      brightness: z.number().min(-1).max(1).optional(),
      warmth: z.number().min(-1).max(1).optional(),
      ...placed,
    }),
    z.strictObject({ type: z.literal('vignette'), amount: fraction.optional(), ...placed }),
    z.strictObject({ type: z.enum(['blur', 'pixelate']), area: area.optional(), ...placed }),
  ])
  .refine((each) => timesGiven(each) < 2, NOT_BOTH);

export const sound = z
  .strictObject({
    source: filePath,
    /** Music loops, fades and ducks under speech. The recording ducks under a voice. An effect just plays. */
    role: z.enum(['music', 'voice', 'effect']).optional(),
    /** Where in its file it starts. */
    startMs: time.optional(),
    /** Added to the level that its role gives it beside the speech, however loud its file is. */
    gainDb: z.number().min(-60).max(30).optional(),
    duckDb: z.number().min(0).max(90).optional(),
    loop: z.boolean().optional(),
    fadeInMs: fadeLength,
    fadeOutMs: fadeLength,
    /** What a voice says. */
    text: z.string().max(100_000).optional(),
    /** In the time of its own file. They replace the recording's captions while they last. */
    captions: z.array(word).optional(),
    ...placed,
  })
  .refine((each) => timesGiven(each) < 2, NOT_BOTH);

/** A video in step with the recording, white where the speaker is. `blur` softens all the rest. */
export const matte = z.strictObject({
  source: filePath,
  blur: z.boolean().optional(),
  /** Set if the file holds only these stretches of the recording, end to end. */
  ranges: z
    .array(
      z
        .strictObject({ startMs: time, endMs: time })
        .refine(({ startMs, endMs }) => endMs > startMs, { path: ['endMs'], error: 'must be after startMs' }),
    )
    .max(20_000)
    .optional(),
});

export const isLut = (grade: string | undefined): grade is string => /\.cube$/i.test(grade ?? '');

export const grade = z
  .string()
  .refine((text) => isLut(text) || (GRADES as readonly string[]).includes(text), {
    error: ({ input }) =>
      `is ${JSON.stringify(input)}, but must be a .cube file or one of ${GRADES.join(', ')}`,
  });

export type Overlay = z.infer<typeof overlay>;
export type Effect = z.infer<typeof effect>;
export type Sound = z.infer<typeof sound>;
export type Grade = (typeof GRADES)[number];
