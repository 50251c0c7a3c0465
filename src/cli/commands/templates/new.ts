import path from 'node:path';
import type { Command } from 'commander';

export function addNewTemplateCommand(templates: Command): void {
  templates
    .command('new')
    .description('write a template of your own to start from')
    .argument('<name>', 'it is written as NAME.tsx, in this folder')
    .addHelpText('after', '\nExample:\n  reelwright templates new my-style')
    .action(async (name: string) => {
      const { createTemplate } = await import('../../../studio/create-template.ts');
      const file = await createTemplate(name);
      const shown = path.isAbsolute(file) ? file : `./${file}`;
      console.log(shown);
      console.error(
        `Preview it with: reelwright studio --template ${/\s/.test(shown) ? `"${shown}"` : shown}`,
      );
    });
}
