import type { Command } from 'commander';
import { clipResult } from '../../render/render-result.ts';
import { addPlanOptions, toPlanOptions, type PlanFlags } from '../flags/plan-options.ts';
import { printResult } from '../output/print-result.ts';
import { toRenderOptions, type RenderFlags } from '../flags/render-options.ts';
import { runJob } from '../run-job.ts';

export function addPlanCommand(program: Command): void {
  addPlanOptions(program.command('plan').description('choose clips from a recording and write plan.json'))
    .option('--aspect <list>', 'accepted as for clip; one plan serves every aspect')
    .addHelpText(
      'after',
      '\nExample:\n  reelwright plan talk.mp4 --transcript talk.srt --range 1:23-1:58 --out clips',
    )
    .action(async (media: string, flags: PlanFlags & RenderFlags) => {
      await toRenderOptions(flags);
      const options = await toPlanOptions(media, flags);
      const { planClips } = await import('../../planning/plan-clips.ts');
      const { plan, file } = await runJob((job) => planClips({ ...options, ...job }));
      printResult({ clips: plan.clips.map((clip) => clipResult(clip)), failures: [], plan: file }, flags);
    });
}
