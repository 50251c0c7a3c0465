import type { Command } from 'commander';
import type { OnUsage } from '../../llm/token-usage.ts';
import { PLAN_OPTIONS, type PlanOptions } from '../../options/plan-options.ts';
import { addFlags } from './add-flags.ts';
import { readModelFlags } from './model-flags.ts';
import { readFlags, type Flags } from './read-flags.ts';

/** The argument and flags that `clip`, `plan` and `review` share. */
export function addPlanFlags(command: Command): Command {
  command.argument('<media>', 'the recording: a file or a link').option('--json', 'print one JSON object');
  return addFlags(command, PLAN_OPTIONS);
}

export async function readPlanFlags(media: string, flags: Flags): Promise<PlanOptions & OnUsage> {
  const options = await readFlags(PLAN_OPTIONS, { ...flags, media });
  return { ...options, ...readModelFlags(options) };
}
