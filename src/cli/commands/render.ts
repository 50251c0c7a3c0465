import type { Command } from 'commander';
import type { StyleOptions } from '../../style/style-options.ts';
import { platformOption } from '../flags/platform-option.ts';
import { printResult } from '../output/print-result.ts';
import { addRenderOptions, toRenderOptions, type RenderFlags } from '../flags/render-options.ts';
import { runJob } from '../run-job.ts';
import { addStyleOptions } from '../flags/style-options.ts';

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description('render the clips of one or more plans')
    .argument('<plan...>', 'plan files')
    .option('--out <dir>', "the folder for the results (default: the first plan's)")
    .option('--only <id>', 'render only this clip; may be repeated', (id: string, earlier: string[] = []) => [
      ...earlier,
      id,
    ])
    .option('--json', 'print one JSON object');
  addStyleOptions(addRenderOptions(command))
    .addOption(platformOption())
    .addHelpText('after', '\nExample:\n  reelwright render clips/plan.json --aspect 9:16,1:1')
    .action(async (plans: string[], flags: RenderFlags & StyleOptions & { json?: boolean }) => {
      const { template, brand, censor, bleep } = flags;
      const restyle = (template ?? brand ?? censor ?? bleep) ? { template, brand, censor, bleep } : undefined;
      const options = await toRenderOptions({ ...flags, restyle });
      const { renderPlan } = await import('../../render/render-plan.ts');
      printResult(await runJob((job) => renderPlan(plans, { ...options, ...job })), flags);
    });
}
