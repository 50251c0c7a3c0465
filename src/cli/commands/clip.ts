import type { Command } from 'commander';
import { addPlanOptions, toPlanOptions, type PlanFlags } from '../flags/plan-options.ts';
import { printResult } from '../output/print-result.ts';
import { addRenderOptions, toRenderOptions, type RenderFlags } from '../flags/render-options.ts';
import { runJob } from '../run-job.ts';

export function addClipCommand(program: Command): void {
  const command = program
    .command('clip')
    .description('choose clips from a recording and render them: plan, then render');
  addRenderOptions(addPlanOptions(command))
    .addHelpText(
      'after',
      '\nExample:\n  reelwright clip talk.mp4 --transcript talk.srt --count 3 --aspect 9:16 --out clips',
    )
    .action(async (media: string, flags: PlanFlags & RenderFlags) => {
      const options = { ...(await toRenderOptions(flags)), ...(await toPlanOptions(media, flags)) };
      const { makeClips } = await import('../../jobs/make-clips.ts');
      printResult(await runJob((job) => makeClips({ ...options, ...job })), flags);
    });
}
