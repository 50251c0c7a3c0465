import type { Command } from 'commander';
import { addGalleryCommand } from './gallery.ts';
import { addNewTemplateCommand } from './new.ts';

export function addTemplatesCommand(program: Command): void {
  const templates = program
    .command('templates')
    .description('list the caption templates, draw them side by side, or start your own')
    .option('--json', "print an array with each one's name, description and options")
    .addHelpText('after', '\nExample:\n  reelwright templates --json')
    .action(async ({ json }: { json?: boolean }) => {
      const { TEMPLATES } = await import('../../../../templates/index.ts');
      const width = Math.max(...TEMPLATES.map(({ name }) => name.length));
      const listed = TEMPLATES.map(({ name, description, options }) => ({
        name,
        description,
        options: options.parse({}),
      }));
      console.log(
        json
          ? JSON.stringify(listed, null, 2)
          : listed.map(({ name, description }) => `${name.padEnd(width)}  ${description}`).join('\n'),
      );
    });
  addGalleryCommand(templates);
  addNewTemplateCommand(templates);
}
