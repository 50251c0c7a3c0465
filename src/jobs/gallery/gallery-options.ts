import { z } from 'zod';
import { aspectSchema } from '../../clip/geometry/aspect.ts';
import { framingOptions } from '../../options/groups/framing.ts';

export const galleryOptionsSchema = z.object({
  /** A recording to draw on. By default, the demo. */
  media: z.string().min(1).optional(),
  /** The moment of it. By default, a third of the way in. */
  atMs: z.number().min(0).optional(),
  crop: framingOptions.crop.schema.optional(),
  text: z.string().trim().min(1).max(100).default('Big ideas start small'),
  aspect: aspectSchema.default('1:1'),
  /** Names, presets or template files. By default, the whole library. */
  template: z.array(z.string().min(1)).min(1).max(60).optional(),
  brand: z.string().min(1).optional(),
  out: z
    .string()
    .regex(/\.(png|jpe?g|webp)$/i, 'must name a .png, .jpg or .webp file')
    .default('gallery.png'),
});

export type GalleryOptions = z.output<typeof galleryOptionsSchema>;
