import { z } from 'zod';
import { validate } from '../clip/schema/validate.ts';
import type { JobOptions } from '../job.ts';
import type { OnUsage } from '../llm/token-usage.ts';
import { didYouMean } from '../text/did-you-mean.ts';
import type { OnChapters } from '../transcript/chapters.ts';
import { allOptions, type Given, type Group, type Groups, type Merged, type SettingsOf } from './option.ts';

/** What every stage gets beside its options. */
export type Job = JobOptions & OnUsage & OnChapters;

const JOB_KEYS = ['signal', 'onProgress', 'onWarning', 'onUsage', 'onChapters'];

/**
 * The door of a job: checks what a caller gave, fills in the defaults, and sorts it into groups. An unknown key is a
 * warning and not an error, since released programs may pass some.
 */
export function resolveOptions<Of extends Groups>(
  groups: Of,
  given: Given<Merged<Of>> & Job,
): { settings: SettingsOf<Of>; job: Job } {
  const options = allOptions(groups);
  const values = validate(schemaOf(options), given);
  const { signal, onProgress, onWarning, onUsage, onChapters } = given;
  warnOfUnknown(given, [...Object.keys(options), ...JOB_KEYS], onWarning);
  const settings = Object.entries(groups).map(([name, group]) => [name, pickOptions({ group }, values)]);
  return {
    settings: Object.fromEntries(settings) as SettingsOf<Of>,
    job: { signal, onProgress, onWarning, onUsage, onChapters },
  };
}

/** Of values meant for several jobs, those that this one takes. */
export function pickOptions<Of extends Groups>(groups: Of, values: object): Given<Merged<Of>> {
  const options = allOptions(groups);
  const known = Object.entries(values).filter(([name]) => Object.hasOwn(options, name));
  return Object.fromEntries(known) as Given<Merged<Of>>;
}

function schemaOf(options: Group): z.ZodType<Record<string, unknown>> {
  const shape = Object.entries(options).map(([name, { schema, presence, default: usual }]) => [
    name,
    presence === 'required' ? schema : presence === 'defaulted' ? schema.default(usual) : schema.optional(),
  ]);
  return z.object(Object.fromEntries(shape) as Record<string, z.ZodType>);
}

function warnOfUnknown(
  given: object,
  known: string[],
  warn = (message: string): void => process.emitWarning(message, 'ReelwrightWarning'),
): void {
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined && !known.includes(name))
      warn(
        `options.${name} is not an option of this function, so it is ignored.\n${didYouMean(name, known)}`,
      );
  }
}
