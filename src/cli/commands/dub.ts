import type { Command } from 'commander';
import { runJob } from '../run-job.ts';
import { speechBaseUrlOption } from '../flags/transcriber-options.ts';
import {
  addTranslatorOptions,
  toTranslatorOptions,
  type TranslatorFlags,
} from '../flags/translator-options.ts';
import { addVoiceOptions } from '../flags/voice-options.ts';

type Flags = TranslatorFlags & { transcript: string; out?: string; json?: boolean };

export function addDubCommand(program: Command): void {
  const command = program
    .command('dub')
    .description('speak a transcript in time, over a recording or alone')
    .argument('[media]', 'the recording; without one, the sound is written alone')
    .requiredOption('--transcript <file>', 'subtitles in any format, or a plain script')
    .option('--encoding <name>', "the transcript's encoding, if it is guessed wrongly")
    .option('--audio-track <n>', 'which sound track to use, counted from 1', Number)
    .option(
      '-o, --out <file>',
      '.mp4, .mov, .mkv, .webm, or a sound file (default: out/dub.mp4, or out/dub.wav)',
    )
    .option('--subtitles <file>', 'for the captions of the new speech, in any format (default: NAME.dub.srt)')
    .option('--json', 'print one JSON object')
    .optionsGroup('Voices:')
    .option('--language <code>', "the transcript's language, which chooses the voices (default: detected)");
  addVoiceOptions(command)
    .addOption(speechBaseUrlOption())
    .optionsGroup('Translating:')
    .option('--translate <code>', 'translate into this language first');
  addTranslatorOptions(command)
    .addHelpText('after', '\nExample:\n  reelwright dub talk.mp4 --transcript talk.es.srt --out talk.es.mp4')
    .action(async (media: string | undefined, flags: Flags) => {
      const { dub } = await import('../../speech/dub/dub.ts');
      const { dubOptionsSchema } = await import('../../speech/dub/dub-options.ts');
      const { validateFlags } = await import('../flags/validate-flags.ts');
      const { glossary, onUsage } = await toTranslatorOptions(flags);
      const { transcript, out = media ? 'out/dub.mp4' : 'out/dub.wav' } = flags;
      const options = validateFlags(dubOptionsSchema, { ...flags, media, out, glossary });
      const result = await runJob((job) => dub({ ...options, transcript, onUsage, ...job }));
      console.log(flags.json ? JSON.stringify(result, null, 2) : `${result.file}\n${result.subtitles}`);
    });
}
