import type { Command } from 'commander';
import type { OnUsage } from '../../llm/token-usage.ts';
import type { Given, Merged } from '../../options/option.ts';
import type { PLAN_OPTIONS } from '../../options/plan-options.ts';
import { addFlags } from './add-flags.ts';
import { readModelFlags } from './model-flags.ts';
import { addProjectFlags, readWithProject } from './project-flags.ts';

type Planning = Omit<typeof PLAN_OPTIONS, 'source'>;

/** The flags of a command that plans: `clip`, `plan` or `review`. */
export function addPlanFlags(command: Command, groups: Planning): Command {
  return addProjectFlags(addFlags(command.option('--json', 'print one JSON object'), groups), groups);
}

/** Its options, from the flags, the project file and the environment, in that order. `asked` is without the last. */
export async function readPlanFlags<Of extends Planning>(
  command: Command,
  groups: Of,
  media: string | string[],
): Promise<{ options: Given<Merged<Of>> & OnUsage; asked: Given<Merged<Of>> }> {
  const asked = await readWithProject(groups, command, { media });
  return { options: { ...asked, ...readModelFlags(asked) }, asked };
}
