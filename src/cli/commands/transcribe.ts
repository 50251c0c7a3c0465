import type { Command } from 'commander';
import { InputError } from '../../errors.ts';
import { runJob } from '../run-job.ts';
import type { SubsFlags } from './subs/subs-options.ts';
import {
  addTranscriberOptions,
  withVocabulary,
  type TranscriberFlags,
} from '../flags/transcriber-options.ts';

export function addTranscribeCommand(program: Command): void {
  const command = program
    .command('transcribe')
    .description('turn speech into timed words')
    .argument('<media>', 'the recording')
    .option('-o, --out <file>', 'where to write, in the format of its extension (default: standard output)')
    .option('--to <format>', 'json, srt, vtt, txt or any other format of "subs convert" (default: json)')
    .option('--audio-track <n>', 'which sound track to use, counted from 1', Number)
    .option('--speakers', 'name each new speaker in the text, where the format has no field for it')
    .option('--no-speakers', 'do not watch a video for who speaks, which is faster');
  addTranscriberOptions(command)
    .addHelpText(
      'after',
      '\nExample:\n  reelwright transcribe talk.mp4 --vocabulary "Lewin,MIT" --out talk.json',
    )
    .action(async (media: string, flags: SubsFlags & TranscriberFlags) => {
      const { transcribe, transcribeOptionsSchema } = await import('../../speech/transcribe/transcribe.ts');
      const { subsWriter } = await import('./subs/subs-files.ts');
      const { validateFlags } = await import('../flags/validate-flags.ts');
      const options = validateFlags(transcribeOptionsSchema, { ...(await withVocabulary(flags)), media });
      const write = subsWriter([media], flags, false);
      await runJob(async (job) => {
        const transcript = await transcribe({ ...options, ...job });
        if (transcript.words.length > 0) return write(transcript, media, job);
        throw new InputError(
          `No speech was found in ${media}.\nCheck the file, or choose another --audio-track.`,
        );
      });
    });
}
