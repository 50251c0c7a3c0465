import { z } from 'zod';
import { BATCH_OPTIONS } from '../batch-options.ts';
import { describeOption } from '../describe-option.ts';
import { allOptions, type Group } from '../option.ts';

/** The options that a project file may hold. */
export const PROJECT_OPTIONS: Group = Object.fromEntries(
  Object.entries(allOptions(BATCH_OPTIONS)).filter(([, { project }]) => project !== false),
);

/** A project file as an editor should check it, with a value that is typed as on the command line allowed too. */
export const projectSchema = (): z.ZodType =>
  z.strictObject({
    $schema: z.string().optional(),
    ...Object.fromEntries(
      Object.entries(PROJECT_OPTIONS).map(([name, option]) => {
        const { schema, flag } = option;
        const typed =
          flag && flag.read ? (flag.repeatable ? [z.string(), z.array(z.string())] : [z.string()]) : [];
        const either = typed.length > 0 ? z.union([schema, ...typed]) : schema;
        return [
          name,
          either.optional().describe(describeOption(option).replace(/\boptions\.(\w+)/g, '"$1"')),
        ];
      }),
    ),
  });
