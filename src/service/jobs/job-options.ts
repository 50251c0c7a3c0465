import { z } from 'zod';
import { CAPTION_OPTIONS } from '../../options/caption-options.ts';
import { describeOption } from '../../options/describe-option.ts';
import { DUB_EXTENSIONS, DUB_OPTIONS } from '../../options/dub-options.ts';
import { HIGHLIGHTS_OPTIONS } from '../../options/highlights-options.ts';
import { allOptions, type Groups, type Merged, type ValueOf } from '../../options/option.ts';
import { CLIP_OPTIONS } from '../../options/plan-options.ts';
import { RENDER_OPTIONS } from '../../options/render-options.ts';
import { STYLE_NAME } from '../styles/list-styles.ts';

/** The type does not know which options the service refuses, so it has them all. */
type Shape<Of> = { [Name in keyof Of]: z.ZodOptional<z.ZodType<ValueOf<Of[Name]>>> };

/** The options that are declared with `service`. Defaults are left to the library, so a record holds what was asked. */
function serviceShape<Of extends Groups>(groups: Of): Shape<Merged<Of>> {
  const fields = Object.entries(allOptions(groups)).flatMap(([name, option]) => {
    const schema = option.service === true ? option.schema : option.service;
    return schema ? [[name, schema.optional().describe(describeOption(option))]] : [];
  });
  return Object.fromEntries(fields) as Shape<Merged<Of>>;
}

/** The library takes a path for this. A client gives a name, which only the operator's folder can turn into one. */
const brand = z
  .string()
  .regex(STYLE_NAME, "must be an installed brand kit's name")
  .optional()
  .describe('The name of an installed brand kit.');

export const renderJobOptions = z.strictObject(serviceShape(RENDER_OPTIONS));
export const selectJobOptions = z.strictObject(serviceShape(HIGHLIGHTS_OPTIONS));
export const clipJobOptions = z.strictObject({ ...serviceShape(CLIP_OPTIONS), brand });

export const captionJobOptions = z.strictObject({
  ...serviceShape(CAPTION_OPTIONS),
  brand,
  format: z.enum(['mp4', 'mov', 'mkv', 'webm']).optional().describe('mp4 by default, or mov for an overlay.'),
});

export const dubJobOptions = z.strictObject({
  ...serviceShape(DUB_OPTIONS),
  format: z
    .enum(DUB_EXTENSIONS.map((extension) => extension.slice(1)))
    .optional()
    .describe('mp4 by default.'),
});
