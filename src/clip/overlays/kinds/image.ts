import { z } from 'zod';
import { filePath } from '../../schema/fields.ts';
import { drawn, DRAWN_CONTROLS, WIDTH_CONTROL } from '../overlay-fields.ts';
import { defineOverlay } from '../overlay-kind.ts';
import { scaleToWidth } from '../scale-to-width.ts';

/** The default, as a share of the frame's shorter side. */
const WIDTH = 0.16;

export const image = defineOverlay(z.strictObject({ type: z.literal('image'), source: filePath, ...drawn }), {
  size: ({ source, width = WIDTH }, { shorterSide, footage }) =>
    scaleToWidth(footage[source]!, shorterSide * width),
  media: 'image',
  types: { image: { name: 'Image' } },
  controls: [WIDTH_CONTROL, ...DRAWN_CONTROLS],
});
