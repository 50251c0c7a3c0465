import type { Command } from 'commander';
import { InputError } from '../../../errors.ts';
import { addSubsOptions, FILES_HELP, type SubsFlags } from './subs-options.ts';

export function addConvertCommand(subs: Command): void {
  const command = subs
    .command('convert')
    .description('write in another format')
    .argument('<files...>', FILES_HELP);
  addSubsOptions(command, 'talk.json --to ass --style karaoke --out talk.ass').action(
    async (files: string[], flags: SubsFlags) => {
      if (!flags.to && !(files.length === 1 && /\.\w+$/.test(flags.out ?? ''))) {
        throw new InputError(
          'There is no format to convert to.\nName one, as in --to srt, or a file, as in --out talk.srt.',
        );
      }
      const { transformFiles } = await import('./subs-files.ts');
      await transformFiles(files, flags, (transcript) => transcript);
    },
  );
}
