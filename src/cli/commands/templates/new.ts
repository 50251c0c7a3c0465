import path from 'node:path';
import type { Command } from 'commander';

export function addNewTemplateCommand(templates: Command): void {
  templates
    .command('new')
    .description('write a template of your own to start from')
    .argument('<name>', 'it is written as NAME.tsx, in this folder')
    .option('--from <template>', 'start from a copy of one in the library')
    .addHelpText(
      'after',
      '\nExamples:\n  reelwright templates new my-style\n  reelwright templates new my-show --from podcast-card',
    )
    .action(async (name: string, options: { from?: string }) => {
      const { createTemplate } = await import('../../../studio/create-template.ts');
      const file = await createTemplate(name, options);
      const shown = path.isAbsolute(file) ? file : `./${file}`;
      console.log(shown);
      console.error(
        `Preview it with: reelwright studio --template ${/\s/.test(shown) ? `"${shown}"` : shown}`,
      );
    });
}
