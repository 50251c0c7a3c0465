import type { Command } from 'commander';
import { platformOption } from './platform-option.ts';
import { printResult } from './print-result.ts';
import { addRenderOptions, toRenderOptions, type RenderFlags } from './render-options.ts';
import { runJob } from './run-job.ts';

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
  addRenderOptions(command)
    .addOption(platformOption())
    .addHelpText('after', '\nExample:\n  reelwright render clips/plan.json --aspect 9:16,1:1')
    .action(async (plans: string[], flags: RenderFlags & { json?: boolean }) => {
      const options = await toRenderOptions(flags);
      const { renderPlan } = await import('../render/render-plan.ts');
      printResult(await runJob((job) => renderPlan(plans, { ...options, ...job })), flags);
    });
}
