import { Option, type Command } from 'commander';
import { TARGETS } from '../../export/targets/targets.ts';
import type { JobOptions } from '../../job.ts';
import { runJob } from '../run-job.ts';

type Flags = {
  to: string;
  out?: string;
  aspect?: string;
  only?: string[];
  timecode?: string;
  episodeUrl?: string;
  siteUrl?: string;
  rendered?: string;
  json?: boolean;
};
type Destination = {
  about: string;
  /** Returns the files to print. */
  run: (plans: string[], flags: Flags, job: JobOptions) => Promise<string[]>;
};

const toEditor: Destination['run'] = async (plans, flags, job) => {
  const { spellAspect } = await import('../../clip/geometry/aspect.ts');
  const { exportOptionsSchema } = await import('../../export/export-options.ts');
  const { exportPlan } = await import('../../export/export-plan.ts');
  const { validate } = await import('../../clip/schema/validate.ts');
  const options = validate(exportOptionsSchema, {
    ...flags,
    aspect: flags.aspect?.split(',').map(spellAspect),
  });
  return (await exportPlan(plans, { ...options, ...job })).files;
};

const toSite: Destination['run'] = async (plans, flags, job) => {
  const { spellAspect } = await import('../../clip/geometry/aspect.ts');
  const { siteOptionsSchema } = await import('../../review/site/site-options.ts');
  const { exportSite } = await import('../../review/site/export-site.tsx');
  const { validate } = await import('../../clip/schema/validate.ts');
  const aspect = flags.aspect?.split(',').map(spellAspect);
  return exportSite(plans, { ...validate(siteOptionsSchema, { ...flags, aspect }), ...job });
};

const DESTINATIONS: Record<string, Destination> = {
  ...Object.fromEntries(Object.entries(TARGETS).map(([name, { about }]) => [name, { about, run: toEditor }])),
  site: { about: 'a static web site, with a page for each rendered clip', run: toSite },
};

export function addExportCommand(program: Command): void {
  const list = Object.entries(DESTINATIONS).map(([name, { about }]) => `  ${name.padEnd(11)}${about}`);
  program
    .command('export')
    .description('hand the clips of a plan to an editor, or make a web site of them')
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
    .optionsGroup('For a site (in site/ beside the plan, unless --out is given):')
    .option('--episode-url <url>', 'the full recording, which each page links to at its own moment')
    .option('--site-url <url>', 'where the site will be published, for link previews')
    .option('--rendered <dir>', "the folder of the rendered clips (default: the plan's)")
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
