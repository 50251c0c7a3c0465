import type { z } from 'zod';
import type { FileUse } from '../clip/schema/clip-files.ts';

/** How an option is written on the command line. Its name there is the option's, in kebab case. */
export type Flag = {
  /** Such as "<seconds>", or "[seconds]" if it may be left out. A switch has none. */
  value?: string;
  short?: string;
  mandatory?: boolean;
  /** The help for a `--no-` flag, which sets the option to false. With a default of true, it is the only flag. */
  negated?: string;
} & (
  | { repeatable?: false; read?: (text: string) => unknown }
  // `read` turns what was typed into the option's value, and may be async. Numbers and choices need none.
  | { repeatable: true; read?: (texts: string[]) => unknown }
);

export type OptionDetails = {
  /** Whole sentences, for every way in. They name another option as `options.name`. */
  help: string;
  /** In words, a default that depends on the recording or on other options. The stage works it out. */
  byDefault?: string;
  /** False if only the library takes it, or the command takes it as an argument. */
  flag?: Flag | false;
  /**
   * Set if the value names a file or folder. `when` tells a path from a name, where it may be either. With `use`, the
   * service takes an upload or a link in its place.
   */
  path?: { use?: FileUse; when?: (text: string) => boolean };
  /**
   * Whether a client of the service or of MCP may set it, or the schema by which they may. Off unless someone has
   * checked that it leads to no path, code, address or charge that the service's guards do not cover.
   */
  service?: boolean | z.ZodType;
  /** False if a project file may not hold it. */
  project?: boolean;
};

type Presence = 'optional' | 'defaulted' | 'required';

export type Option<Value = unknown, Is extends Presence = Presence> = OptionDetails & {
  schema: z.ZodType<Value>;
  presence: Is;
  default?: Value;
};

/** The options of one stage, by their library names. */
export type Group = Record<string, Option>;
/** The groups that a job takes. An option that two stages need is in both groups, as the same declaration. */
export type Groups = Record<string, Group>;

/** Declares an option. A `default` is filled in by `resolveOptions`. */
export function option<Value>(
  schema: z.ZodType<Value>,
  details: OptionDetails & { required: true },
): Option<Value, 'required'>;
export function option<Value>(
  schema: z.ZodType<Value>,
  details: OptionDetails & { default: NoInfer<Value> },
): Option<Value, 'defaulted'>;
export function option<Value>(schema: z.ZodType<Value>, details: OptionDetails): Option<Value, 'optional'>;
export function option(
  schema: z.ZodType,
  { required, ...details }: OptionDetails & { required?: true; default?: unknown },
): Option {
  return {
    ...details,
    schema,
    presence: required ? 'required' : 'default' in details ? 'defaulted' : 'optional',
  };
}

/** The same option for a job in which it reads differently. */
export const variant = <Declared extends Option>(
  declared: Declared,
  changes: Partial<OptionDetails>,
): Declared => ({
  ...declared,
  ...changes,
});

/** The same option for a job that can do without it. */
export const optional = <Value>(
  declared: Option<Value>,
  changes: Partial<OptionDetails> = {},
): Option<Value, 'optional'> => ({ ...declared, ...changes, default: undefined, presence: 'optional' });

/** Every option of a job, by name. */
export const allOptions = (groups: Groups): Group => Object.assign({}, ...Object.values(groups)) as Group;

export type ValueOf<Declared> = Declared extends { schema: z.ZodType<infer Value> } ? Value : never;

// These map over `keyof`, which is what carries an option's help to an editor's hover.
type Values<Of, Sure extends Presence> = {
  [Name in keyof Of as Of[Name] extends { presence: Sure } ? Name : never]: ValueOf<Of[Name]>;
} & {
  [Name in keyof Of as Of[Name] extends { presence: Sure } ? never : Name]?: ValueOf<Of[Name]>;
};

/** A group as a caller writes it. */
export type Given<Of> = Values<Of, 'required'>;
/** A group as its stage gets it: checked, and with its defaults. */
export type Resolved<Of> = Values<Of, 'required' | 'defaulted'>;

/** The options of all of a job's groups, side by side. */
export type Merged<Of> = { [Name in keyof Of]: (group: Of[Name]) => void }[keyof Of] extends (
  all: infer All,
) => void
  ? All
  : never;

export type SettingsOf<Of> = { [Name in keyof Of]: Resolved<Of[Name]> };
