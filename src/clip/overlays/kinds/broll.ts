import { z } from 'zod';
import { filePath, time } from '../../schema/fields.ts';
import { positioned, WIDTH_CONTROL } from '../overlay-fields.ts';
import { defineOverlay } from '../overlay-kind.ts';
import { scaleToWidth } from '../scale-to-width.ts';

/** A video or a still, without its sound. It fills the frame unless it has a `width`. */
export const broll = defineOverlay(
  z.strictObject({
    type: z.literal('broll'),
    source: filePath,
    startMs: time.optional(),
    entrance: z.enum(['none', 'fade']).optional(),
    ...positioned,
  }),
  {
    size: ({ source, width = 1 }, { shorterSide, footage }) =>
      scaleToWidth(footage[source]!, shorterSide * width),
    fillsFrame: ({ width }) => width === undefined,
    media: 'footage',
    types: { broll: { name: 'B-roll' } },
    controls: [WIDTH_CONTROL],
  },
);
