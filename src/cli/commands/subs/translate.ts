import type { Command } from 'commander';
import { addSubsOptions, FILES_HELP, type SubsFlags } from './subs-options.ts';
import {
  addTranslatorOptions,
  toTranslatorOptions,
  type TranslatorFlags,
} from '../../flags/translator-options.ts';

export function addTranslateCommand(subs: Command): void {
  const command = subs
    .command('translate')
    .description('translate with a language model, and keep the times')
    .argument('<files...>', FILES_HELP)
    .requiredOption('--into <code>', 'the language, such as es or pt-BR')
    .option('--bilingual', 'keep the original above its translation');
  addSubsOptions(
    addTranslatorOptions(command),
    'talk.srt --into es --glossary "bob=pesa,MIT" --out talk.es.srt',
  ).action(async (files: string[], flags: SubsFlags & TranslatorFlags) => {
    const { translateOptionsSchema, translateTranscript } =
      await import('../../../speech/translate/translate-transcript.ts');
    const { transformFiles } = await import('./subs-files.ts');
    const { validateFlags } = await import('../../flags/validate-flags.ts');
    const { glossary, onUsage } = await toTranslatorOptions(flags);
    const options = validateFlags(translateOptionsSchema, { ...flags, glossary });
    await transformFiles(files, flags, (transcript, job) =>
      translateTranscript(transcript, { ...options, onUsage, ...job }),
    );
  });
}
