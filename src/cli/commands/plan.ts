import type { Command } from 'commander';
import { PLAN_BATCH_OPTIONS } from '../../options/batch-options.ts';
import { renderOptions } from '../../options/groups/render.ts';
import { resolveOptions } from '../../options/resolve-options.ts';
import { addPlanFlags, readPlanFlags } from '../flags/plan-flags.ts';
import { readFlags, type Flags } from '../flags/read-flags.ts';
import { runBatch } from '../run-batch.ts';

export function addPlanCommand(program: Command): void {
  const command = program
    .command('plan')
    .description('choose clips from recordings and write plan.json for each')
    .argument('<media...>', 'recordings, folders of them or podcast feeds: files or links');
  addPlanFlags(command, PLAN_BATCH_OPTIONS)
    .option('--aspect <list>', 'accepted as for clip; one plan serves every aspect')
    .addHelpText(
      'after',
      '\nExample:\n  reelwright plan talk.mp4 --transcript talk.srt --range 1:23-1:58 --out clips',
    )
    .action(async (media: string[], flags: Flags) => {
      const render = { render: renderOptions };
      resolveOptions(render, await readFlags(render, flags));
      const { options, asked } = await readPlanFlags(command, PLAN_BATCH_OPTIONS, media);
      const { planBatch } = await import('../../jobs/batch/make-batch.ts');
      await runBatch(asked, flags, (job) => planBatch({ ...options, ...job }));
    });
}
