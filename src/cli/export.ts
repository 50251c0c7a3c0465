import { Option, type Command } from 'commander';
import { TARGETS } from '../export/targets/targets.ts';
import type { JobOptions } from '../job.ts';
import { runJob } from './run-job.ts';

type Flags = {
  to: string;
  out?: string;
  aspect?: string;
  only?: string[];
  timecode?: string;
  json?: boolean;
};
type Destination = {
  about: string;
  /** Returns the files to print. */
  run: (plans: string[], flags: Flags, job: JobOptions) => Promise<string[]>;
};

const toEditor: Destination['run'] = async (plans, flags, job) => {
  const { spellAspect } = await import('../clip/aspect.ts');
  const { exportOptionsSchema } = await import('../export/export-options.ts');
  const { exportPlan } = await import('../export/export-plan.ts');
  const { validateFlags } = await import('./validate-flags.ts');
  const options = validateFlags(exportOptionsSchema, {
    ...flags,
    aspect: flags.aspect?.split(',').map(spellAspect),
  });
  return (await exportPlan(plans, { ...options, ...job })).files;
};

const DESTINATIONS: Record<string, Destination> = {
  ...Object.fromEntries(Object.entries(TARGETS).map(([name, { about }]) => [name, { about, run: toEditor }])),
};

export function addExportCommand(program: Command): void {
  const list = Object.entries(DESTINATIONS).map(([name, { about }]) => `  ${name.padEnd(11)}${about}`);
  program
    .command('export')
    .description('hand the clips of a plan to an editor, without rendering')
    .argument('<plan...>', 'plan files')
    .addOption(
      new Option('--to <format>', 'see below').choices(Object.keys(DESTINATIONS)).makeOptionMandatory(),
    )
    .option('--out <dir>', "the folder for the results (default: the first plan's)")
    .option('--aspect <list>', 'for formats that hold the crop (default: 9:16,16:9,1:1)')
    .option('--only <id>', 'export only this clip; may be repeated', (id: string, earlier: string[] = []) => [
      ...earlier,
      id,
    ])
    .addOption(
      new Option(
        '--timecode <kind>',
        "for 29.97 and 59.94 (default: as the recording's own, or drop)",
      ).choices(['drop', 'non-drop']),
    )
    .option('--json', 'print one JSON object')
    .addHelpText('after', `\nFormats:\n${list.join('\n')}`)
    .addHelpText(
      'after',
      '\nExample:\n  reelwright export clips/plan.json --to fcpxml --aspect 9:16 --out edit',
    )
    .action(async (plans: string[], flags: Flags) => {
      const files = await runJob((job) => DESTINATIONS[flags.to]!.run(plans, flags, job));
      console.log(flags.json ? JSON.stringify({ files }, null, 2) : files.join('\n'));
    });
}
