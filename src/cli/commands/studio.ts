import type { Command } from 'commander';
import { runJob } from '../run-job.ts';

export function addStudioCommand(program: Command): void {
  program
    .command('studio')
    .description("preview clips and templates in Remotion Studio, this folder's own templates included")
    .argument('[plan]', 'a plan file (default: the demo)')
    .option('--template <name>', 'show every clip in this template: a name, a preset or a .tsx file')
    .option('--brand <file>', 'show every clip with this brand kit')
    .option('--out <file>', 'save your changes as this new .json preset, and not beside the template')
    .option('--port <n>', 'by default the first free one from 3000', Number)
    .option('--no-open', 'do not open a browser')
    .addHelpText('after', '\nExample:\n  reelwright studio clips/plan.json --template ./my-style.tsx')
    .action(async (plan: string | undefined, flags: object) => {
      const { openStudio, studioOptionsSchema } = await import('../../studio/open-studio.ts');
      const { validate } = await import('../../clip/schema/validate.ts');
      const options = validate(studioOptionsSchema, { ...flags, plan });
      const onReady = (url: string): void => {
        console.log(url);
        console.error(
          'Studio is running. It saves what you change with the controls, and reloads files that you save. Ctrl-C ends it.',
        );
      };
      const outcomes = await runJob((job) => openStudio({ ...options, ...job, onReady }));
      for (const { look, file, options: changed } of outcomes) {
        console.error(
          file
            ? `Your changes are in ${file}. Use them with --template ${/\s/.test(file) ? `"${file}"` : file}`
            : `Your changes could not be saved. To keep them, put them in a clip of the plan:\n"template": ${JSON.stringify(look)}, "templateOptions": ${JSON.stringify(changed)}`,
        );
      }
    });
}
