import { z } from 'zod';
import { TEMPLATES } from '../../../templates/index.ts';
import { listStyles } from './list-styles.ts';

export const stylesViewSchema = z.object({
  templates: z
    .array(z.object({ name: z.string(), description: z.string() }))
    .describe('For options.template.'),
  brands: z.array(z.string()).describe('For options.brand.'),
});

/** The names that a client may use. */
export async function describeStyles(folder: string | undefined): Promise<z.infer<typeof stylesViewSchema>> {
  const { templates, presets, brands } = await listStyles(folder);
  return {
    templates: [
      ...TEMPLATES.map(({ name, description }) => ({ name, description })),
      ...[...templates.keys()].map((name) => ({ name, description: 'An installed template.' })),
      ...[...presets.keys()].map((name) => ({ name, description: 'An installed preset.' })),
    ],
    brands: [...brands.keys()],
  };
}
