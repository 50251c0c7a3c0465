import type { Command } from 'commander';
import { clipResult } from '../../render/render-result.ts';
import { printResult } from '../output/print-result.ts';
import { printModelTip, printPrompt } from '../output/print-next-step.ts';
import { runJob } from '../run-job.ts';
import { renderOptions } from '../../options/groups/render.ts';
import { resolveOptions } from '../../options/resolve-options.ts';
import { addPlanFlags, readPlanFlags } from '../flags/plan-flags.ts';
import { readFlags, type Flags } from '../flags/read-flags.ts';

export function addPlanCommand(program: Command): void {
  addPlanFlags(program.command('plan').description('choose clips from a recording and write plan.json'))
    .option('--aspect <list>', 'accepted as for clip; one plan serves every aspect')
    .addHelpText(
      'after',
      '\nExample:\n  reelwright plan talk.mp4 --transcript talk.srt --range 1:23-1:58 --out clips',
    )
    .action(async (media: string, flags: Flags) => {
      const render = { render: renderOptions };
      resolveOptions(render, await readFlags(render, flags));
      const options = await readPlanFlags(media, flags);
      const { planClips } = await import('../../planning/plan-clips.ts');
      const { plan, file, chapters, speakers } = await runJob((job) => planClips({ ...options, ...job }));
      if (options.promptOut) return printPrompt(options.promptOut, flags);
      printResult(
        { clips: plan.clips.map((clip) => clipResult(clip)), failures: [], plan: file, chapters, speakers },
        flags,
      );
      printModelTip(flags);
    });
}
