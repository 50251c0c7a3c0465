import { z } from 'zod';
import { outputOptions } from './groups/output.ts';
import { renderOptions } from './groups/render.ts';
import { sourceOptions } from './groups/source.ts';
import { restyleOptions, type StyleOptions } from './groups/style.ts';
import { option, optional, variant, type Given, type Merged } from './option.ts';
import { name } from './value-schemas.ts';

const restyle: z.ZodType<StyleOptions> = z.object(
  Object.fromEntries(Object.entries(restyleOptions).map(([key, { schema }]) => [key, schema.optional()])),
);

export const RENDER_OPTIONS = {
  source: {
    only: option(z.array(z.string()), {
      help: 'Render only the clips with these ids.',
      flag: { value: '<id>', repeatable: true },
    }),
    strict: variant(sourceOptions.strict, {
      help: 'Fail a clip that plays a damaged stretch of its recording.',
    }),
    baseDir: option(name, {
      help: 'What the paths of a plan given as an object are relative to.',
      default: '.',
      byDefault: 'the working folder',
      flag: false,
      path: {},
    }),
  },
  output: {
    out: optional(outputOptions.out, { byDefault: "the first plan's" }),
    platform: outputOptions.platform,
  },
  render: renderOptions,
  style: {
    restyle: option(restyle, {
      help: `Any of ${Object.keys(restyleOptions).join(', ')}, for every clip, whatever its plan says. Each has its own flag.`,
      flag: false,
    }),
  },
};

export type RenderOptions = Given<Merged<typeof RENDER_OPTIONS>>;
