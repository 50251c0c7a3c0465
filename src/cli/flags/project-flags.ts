import { Option as Flag, type Command } from 'commander';
import { flagName } from '../../options/describe-option.ts';
import { allOptions, type Given, type Groups, type Merged } from '../../options/option.ts';
import { PROJECT_OPTIONS } from '../../options/project/project-schema.ts';
import { pickOptions } from '../../options/resolve-options.ts';
import { readFlags, type Flags } from './read-flags.ts';

/** A flag sets aside the options of the project file that it would contradict. */
const RIVALS: Record<string, string[]> = {
  llmCommand: ['llm'],
  range: ['ranges', 'more'],
  ranges: ['range', 'more'],
};

/** Adds `--config`, and the opposite of each flag of these groups, which undoes a line of the project file. */
export function addProjectFlags(command: Command, groups: Groups): Command {
  command
    .option('--config <file>', 'a project file of options (default: reelwright.yaml in the working folder)')
    .option('--no-config', 'use no project file; --no-NAME sets aside one of its options');
  const present = new Set(command.options.map(({ long }) => long));
  for (const name of Object.keys(allOptions(groups)).filter((each) => each in PROJECT_OPTIONS)) {
    const pair = [flagName(name), flagName(name).replace('--', '--no-')];
    const missing = pair.filter((flag) => !present.has(flag));
    if (missing.length === 1) command.addOption(new Flag(missing[0]!).hideHelp());
  }
  return command;
}

/** A job's options: those of the project file that `shared` has, with the typed flags over them. */
export async function readWithProject<Of extends Groups>(
  groups: Of,
  command: Command,
  given: Flags,
  shared: Groups = groups,
): Promise<Given<Merged<Of>>> {
  // Commander gives `true` for a flag that has only a negation, whether or not anything was typed.
  const flags = Object.entries({ ...command.opts<Flags>(), ...given }).filter(
    ([name, value]) => value !== undefined && command.getOptionValueSource(name) !== 'default',
  );
  const declared = allOptions(groups);
  const typed = flags.filter(
    ([name, value]) => value !== false || declared[name]?.schema.safeParse(false).success,
  );
  const options = await readFlags(groups, Object.fromEntries(typed));

  const { findProject, readProject } = await import('../../jobs/read-project.ts');
  const { config } = command.opts<{ config?: string | false }>();
  const file = config === false ? undefined : (config ?? findProject());
  if (file === undefined) return options;
  const setAside = new Set([
    ...flags.map(([name]) => name),
    ...typed.flatMap(([name]) => RIVALS[name] ?? []),
  ]);
  const read = await readProject(file);
  const project = Object.entries(pickOptions(shared, read) as object);
  const used = project.filter(([name]) => !setAside.has(name));
  // A plan holds a brand kit's look, but not its sizes.
  if (!declared.brand && read.brand && !read.aspect && !setAside.has('aspect') && !setAside.has('brand')) {
    const { readBrandKit } = await import('../../style/read-brand-kit.ts');
    const { sizes } = await readBrandKit(read.brand);
    if (sizes) used.push(['aspect', sizes]);
  }
  const names = (entries: [string, unknown][]): string => entries.map(([name]) => name).join(', ');
  const beaten = project.filter((entry) => !used.includes(entry));
  console.error(
    `Using ${file}${used.length > 0 ? `: ${names(used)}` : ''}.${beaten.length > 0 ? ` Flags replace its ${names(beaten)}.` : ''}`,
  );
  return { ...Object.fromEntries(used), ...options };
}
