import { z } from 'zod';
import { area, time } from './fields.ts';

/** Drawn into the recording, so that captions and overlays keep off them. */
export const TEXT_KINDS = ['text', 'subtitles', 'ticker', 'logo'] as const;
/** Regions of the recording: a slide or desktop, one person's box, and what lies within the borders. */
export const REGION_KINDS = ['screen', 'tile', 'picture'] as const;

/** Something in the recording's own picture, in fractions of its frame. Without times, it is there throughout. */
export const pictureArea = area
  .extend({
    kind: z.enum([...TEXT_KINDS, ...REGION_KINDS]),
    startMs: time.optional(),
    endMs: time.optional(),
  })
  .refine(({ startMs = 0, endMs = Infinity }) => endMs > startMs, {
    path: ['endMs'],
    error: 'must be after startMs',
  });

export type PictureArea = z.infer<typeof pictureArea>;
export type TextKind = (typeof TEXT_KINDS)[number];

export const isText = ({ kind }: PictureArea): boolean => (TEXT_KINDS as readonly string[]).includes(kind);
