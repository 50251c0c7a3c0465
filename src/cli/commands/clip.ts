import type { Command } from 'commander';
import { printResult } from '../output/print-result.ts';
import { printModelTip, printPrompt } from '../output/print-next-step.ts';
import { runJob } from '../run-job.ts';
import { renderOptions } from '../../options/groups/render.ts';
import { addFlags } from '../flags/add-flags.ts';
import { addPlanFlags, readPlanFlags } from '../flags/plan-flags.ts';
import { readFlags, type Flags } from '../flags/read-flags.ts';

export function addClipCommand(program: Command): void {
  const command = program
    .command('clip')
    .description('choose clips from a recording and render them: plan, then render');
  addFlags(addPlanFlags(command), { render: renderOptions })
    .addHelpText(
      'after',
      '\nExample:\n  reelwright clip talk.mp4 --transcript talk.srt --count 3 --aspect 9:16 --out clips',
    )
    .action(async (media: string, flags: Flags) => {
      const options = {
        ...(await readFlags({ render: renderOptions }, flags)),
        ...(await readPlanFlags(media, flags)),
      };
      const { makeClips } = await import('../../jobs/make-clips.ts');
      const result = await runJob((job) => makeClips({ ...options, ...job }));
      if (options.promptOut) return printPrompt(options.promptOut, flags);
      printResult(result, flags);
      printModelTip(flags);
    });
}
