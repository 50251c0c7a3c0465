import type { Command } from 'commander';
import { BATCH_OPTIONS } from '../../options/batch-options.ts';
import { addPlanFlags, readPlanFlags } from '../flags/plan-flags.ts';
import type { Flags } from '../flags/read-flags.ts';
import { runBatch } from '../run-batch.ts';

export function addClipCommand(program: Command): void {
  const command = program
    .command('clip')
    .description('choose clips from recordings and render them: plan, then render')
    .argument('<media...>', 'recordings, folders of them or podcast feeds: files or links');
  addPlanFlags(command, BATCH_OPTIONS)
    .addHelpText(
      'after',
      '\nExamples:\n  reelwright clip talk.mp4 --transcript talk.srt --count 3 --aspect 9:16 --out clips\n  reelwright clip episodes --watch',
    )
    .action(async (media: string[], flags: Flags) => {
      const { options, asked } = await readPlanFlags(command, BATCH_OPTIONS, media);
      const { makeBatch } = await import('../../jobs/batch/make-batch.ts');
      await runBatch(asked, flags, (job) => makeBatch({ ...options, ...job }));
    });
}
