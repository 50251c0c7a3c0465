import { z } from 'zod';
import { aspectSchema } from '../../clip/geometry/aspect.ts';

const address = z.url({
  protocol: /^https?$/,
  error: ({ input }) =>
    `is ${JSON.stringify(input)}, but must be a whole address that starts with https:// or http://`,
});

export const siteOptionsSchema = z.object({
  /** The site's folder. By default, site/ beside the first plan. */
  out: z.string().min(1).optional(),
  /** The folder of the rendered clips. By default, each plan's own. */
  rendered: z.string().min(1).optional(),
  /** A page shows the first of these that is rendered and up to date. By default, of any aspect. */
  aspect: z.array(aspectSchema).min(1).optional(),
  only: z.array(z.string()).optional(),
  /** Where the full recording can be watched. */
  episodeUrl: address.optional(),
  /** Where the site will be published. Link previews need it, since their addresses must be whole. */
  siteUrl: address.optional(),
});

export type SiteOptions = z.input<typeof siteOptionsSchema>;
