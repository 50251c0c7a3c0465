import { once } from 'node:events';
import type { Command } from 'commander';
import { InputError } from '../../errors.ts';
import { PLAN_OPTIONS } from '../../options/plan-options.ts';
import { printModelTip, printPrompt } from '../output/print-next-step.ts';
import { runJob } from '../run-job.ts';
import { addPlanFlags, readPlanFlags } from '../flags/plan-flags.ts';
import type { Flags } from '../flags/read-flags.ts';

type ReviewFlags = Flags & { port?: string; open: boolean };

const OWN_FLAGS = ['port', 'open', 'json'];
const HIGHEST_PORT = 65_535;

export function addReviewCommand(program: Command): void {
  const command = program
    .command('review')
    .description('fix clips in a local page with a live preview, and render them from it')
    .option('--port <n>', 'the port to listen on, at 127.0.0.1 (default: any free one)')
    .option('--no-open', 'print the address without opening a browser');
  addPlanFlags(command, PLAN_OPTIONS)
    .argument('<media>', 'a plan, or a recording to plan first')
    .usage('[options] <plan.json | media>');
  command
    .addHelpText(
      'after',
      '\nExamples:\n  reelwright review clips/plan.json\n  reelwright review talk.mp4 --transcript talk.srt --count 5 --out clips',
    )
    .action(async (input: string, flags: ReviewFlags) => {
      const port = parsePort(flags.port);
      const isPlan = /\.json$/i.test(input);
      if (isPlan) refusePlanningFlags(command, input);
      const plan = isPlan ? input : await planFirst(input, command);
      if (flags.promptOut) return printPrompt(plan, flags);
      const { startReview } = await import('../../review/start-review.ts');
      await runJob(async ({ signal, onWarning }) => {
        const stopped = once(signal, 'abort');
        const { url, close } = await startReview(plan, { port });
        console.log(flags.json ? JSON.stringify({ url }) : url);
        console.error(`Reviewing ${plan}. Edits are saved as you make them. Press Ctrl-C to stop.`);
        if (flags.open && process.stdout.isTTY) await openBrowser(url, onWarning);
        await stopped;
        await close();
      });
    });
}

function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InputError(`--port is "${text}", which is not a port.\nGive a number up to ${HIGHEST_PORT}.`);
}

function refusePlanningFlags(command: Command, plan: string): void {
  const given = command.options.find((option) => {
    const name = option.attributeName();
    return !OWN_FLAGS.includes(name) && command.getOptionValueSource(name) === 'cli';
  });
  if (!given) return;
  throw new InputError(
    `${given.long} is for planning, but ${plan} is already a plan.\nLeave it out, or give the recording instead.`,
  );
}

async function planFirst(media: string, command: Command): Promise<string> {
  const { options, asked } = await readPlanFlags(command, PLAN_OPTIONS, media);
  const { planClips } = await import('../../planning/plan-clips.ts');
  const { file } = await runJob((job) => planClips({ ...options, ...job }));
  if (!options.promptOut) printModelTip(asked);
  return file;
}

async function openBrowser(url: string, onWarning: (message: string) => void): Promise<void> {
  const warn = (): void => onWarning('No browser could be started. Open the address above yourself.');
  const { default: open } = await import('open');
  await open(url).then((browser) => browser.on('error', warn), warn);
}
