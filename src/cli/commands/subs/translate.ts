import type { Command } from 'commander';
import { resolveOptions } from '../../../options/resolve-options.ts';
import { TRANSLATE_OPTIONS } from '../../../options/translate-options.ts';
import { addFlags } from '../../flags/add-flags.ts';
import { chooseModel } from '../../flags/model-flags.ts';
import { readFlags, type Flags } from '../../flags/read-flags.ts';
import { addSubsOptions, FILES_HELP, type SubsFlags } from './subs-options.ts';

export function addTranslateCommand(subs: Command): void {
  const command = subs
    .command('translate')
    .description('translate with a language model, and keep the times')
    .argument('<files...>', FILES_HELP);
  addSubsOptions(
    addFlags(command, TRANSLATE_OPTIONS),
    'talk.srt --into es --glossary "bob=pesa,MIT" --out talk.es.srt',
  ).action(async (files: string[], flags: SubsFlags & Flags) => {
    const { translateTranscript } = await import('../../../speech/translate/translate-transcript.ts');
    const { transformFiles } = await import('./subs-files.ts');
    const options = await readFlags(TRANSLATE_OPTIONS, flags);
    // A bad option is one error, and not one for each file.
    resolveOptions(TRANSLATE_OPTIONS, options);
    await transformFiles(files, flags, (transcript, job) =>
      translateTranscript(transcript, { ...options, ...chooseModel(options), ...job }),
    );
  });
}
