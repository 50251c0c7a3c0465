import { once } from 'node:events';
import { statSync } from 'node:fs';
import type { Command, Option } from 'commander';
import { InputError } from '../../errors.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { PLAN_OPTIONS } from '../../options/plan-options.ts';
import type { Show, ShowOptions } from '../../review/server/show.ts';
import { printModelTip, printPrompt } from '../output/print-next-step.ts';
import { runJob } from '../run-job.ts';
import { addPlanFlags, readPlanFlags } from '../flags/plan-flags.ts';
import type { Flags } from '../flags/read-flags.ts';

type ReviewFlags = Flags & { port?: string; open: boolean };

const OWN_FLAGS = ['port', 'open', 'json'];
/** They go with a plan too, for the clips that are asked for in the page. */
const MORE_FLAGS = ['llm', 'llmCommand', 'llmBaseUrl', 'llmContext', 'config'];
const HIGHEST_PORT = 65_535;

export function addReviewCommand(program: Command): void {
  const command = program
    .command('review')
    .description('make, fix and render clips in a local page with a live preview')
    .option('--port <n>', 'the port to listen on, at 127.0.0.1 (default: any free one)')
    .option('--no-open', 'print the address without opening a browser');
  addPlanFlags(command, PLAN_OPTIONS)
    .argument('[media]', 'a plan, or a recording to plan first (default: start in the page)')
    .usage('[options] [plan.json | media]');
  command
    .addHelpText(
      'after',
      '\nExamples:\n  reelwright review\n  reelwright review clips/plan.json\n  reelwright review talk.mp4 --transcript talk.srt --count 5 --out clips',
    )
    .action(async (input: string = '.', flags: ReviewFlags) => {
      const port = parsePort(flags.port);
      const isHome = statSync(input, { throwIfNoEntry: false })?.isDirectory();
      const isPlan = !isHome && /\.json$/i.test(input);
      if (isPlan) refusePlanningFlags(command, input);
      if (isHome && flags.promptOut) throw new InputError('--prompt-out needs a recording.\nName one.');
      const target = isHome || isPlan ? input : await planFirst(input, command);
      if (flags.promptOut) return printPrompt(target, flags);
      const show = await openShow(command);
      // A slip in the project file is better told here than in the page.
      if (isHome) await show.readOptions();
      const { startReview } = await import('../../review/start-review.ts');
      await runJob(async ({ signal, onWarning }) => {
        const stopped = once(signal, 'abort');
        const { url, close } = await startReview(target, { port, ...show });
        console.log(flags.json ? JSON.stringify({ url }) : url);
        const doing = isHome ? 'Go on in the page at that address' : `Reviewing ${target}`;
        console.error(`${doing}. Edits are saved as you make them. Press Ctrl-C to stop.`);
        if (flags.open && process.stdout.isTTY) await openBrowser(url, onWarning);
        await stopped;
        await close();
      });
    });
}

const typedFlags = (command: Command, except: string[]): Option[] =>
  command.options.filter((option) => {
    const name = option.attributeName();
    return !except.includes(name) && command.getOptionValueSource(name) === 'cli';
  });

/** The flags and the project file, for the clips that are asked for in the page. They are read again once it changes. */
async function openShow(command: Command): Promise<Show> {
  const { findProject, PROJECT_FILES } = await import('../../jobs/read-project.ts');
  const project = command.opts<{ config?: string | false }>().config || (findProject() ?? PROJECT_FILES[0]);
  let read: { stamp: string; options: ShowOptions } | undefined;
  return {
    project,
    async readOptions() {
      const stamp = await fileFingerprint(project).catch(() => '');
      if (read?.stamp !== stamp)
        read = { stamp, options: (await readPlanFlags(command, PLAN_OPTIONS, '')).options };
      return read.options;
    },
  };
}

function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InputError(`--port is "${text}", which is not a port.\nGive a number up to ${HIGHEST_PORT}.`);
}

function refusePlanningFlags(command: Command, plan: string): void {
  const [given] = typedFlags(command, [...OWN_FLAGS, ...MORE_FLAGS]);
  if (!given) return;
  throw new InputError(
    `${given.long} is for planning, but ${plan} is already a plan.\nLeave it out, or give the recording instead.`,
  );
}

async function planFirst(media: string, command: Command): Promise<string> {
  const { options, asked } = await readPlanFlags(command, PLAN_OPTIONS, media);
  const plan = async (): Promise<string> => {
    const { planClips } = await import('../../planning/plan-clips.ts');
    return (await runJob((job) => planClips({ ...options, ...job }))).file;
  };
  if (options.promptOut) return plan();
  const choices = typedFlags(command, [...OWN_FLAGS, 'out', 'transcript']).map((flag) =>
    flag.attributeName(),
  );
  const { planOnce } = await import('../../review/plan-once.ts');
  const typed = Object.fromEntries(choices.map((name) => [name, command.getOptionValue(name)]));
  const { file, isEarlier } = await planOnce(options, typed, plan);
  if (isEarlier)
    console.error(`${media} is already planned. To plan it afresh, run "reelwright plan" on it.`);
  else printModelTip(asked);
  return file;
}

async function openBrowser(url: string, onWarning: (message: string) => void): Promise<void> {
  const warn = (): void => onWarning('No browser could be started. Open the address above yourself.');
  const { default: open } = await import('open');
  await open(url).then((browser) => browser.on('error', warn), warn);
}
