import type { Command } from 'commander';
import { printResult } from '../output/print-result.ts';
import { runJob } from '../run-job.ts';
import { renderOptions } from '../../options/groups/render.ts';
import { restyleOptions } from '../../options/groups/style.ts';
import { RENDER_OPTIONS } from '../../options/render-options.ts';
import { addFlags } from '../flags/add-flags.ts';
import { addProjectFlags, readWithProject } from '../flags/project-flags.ts';
import { readFlags, type Flags } from '../flags/read-flags.ts';

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description('render the clips of one or more plans')
    .argument('<plan...>', 'plan files')
    .option('--json', 'print one JSON object');
  addFlags(command, { ...RENDER_OPTIONS, style: restyleOptions });
  addProjectFlags(command, { render: renderOptions })
    .addHelpText('after', '\nExample:\n  reelwright render clips/plan.json --aspect 9:16,1:1')
    .action(async (plans: string[], flags: Flags) => {
      const style = await readFlags({ style: restyleOptions }, flags);
      const restyle = Object.keys(style).length > 0 ? style : undefined;
      // The rest of a project file is in the plans already.
      const options = await readWithProject(RENDER_OPTIONS, command, { restyle }, { render: renderOptions });
      const { renderPlan } = await import('../../render/render-plan.ts');
      printResult(await runJob((job) => renderPlan(plans, { ...options, ...job })), flags);
    });
}
