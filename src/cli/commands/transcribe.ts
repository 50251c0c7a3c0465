import type { Command } from 'commander';
import { describeSpeakers } from '../../clip/describe-speakers.ts';
import { InputError } from '../../errors.ts';
import { speakerTable } from '../output/print-result.ts';
import { runJob } from '../run-job.ts';
import { TRANSCRIBE_OPTIONS } from '../../options/transcribe-options.ts';
import { addFlags } from '../flags/add-flags.ts';
import { readFlags, type Flags } from '../flags/read-flags.ts';
import type { SubsFlags } from './subs/subs-options.ts';

export function addTranscribeCommand(program: Command): void {
  const command = program
    .command('transcribe')
    .description('turn speech into timed words')
    .argument('<media>', 'the recording')
    .option('-o, --out <file>', 'where to write, in the format of its extension (default: standard output)')
    .option('--to <format>', 'json, srt, vtt, txt or any other format of "subs convert" (default: json)');
  addFlags(command, TRANSCRIBE_OPTIONS)
    .addHelpText(
      'after',
      '\nExample:\n  reelwright transcribe talk.mp4 --vocabulary "Lewin,MIT" --out talk.json',
    )
    .action(async (media: string, flags: SubsFlags & Flags) => {
      const { transcribe } = await import('../../jobs/transcribe.ts');
      const { subsWriter } = await import('./subs/subs-files.ts');
      const options = await readFlags(TRANSCRIBE_OPTIONS, { ...flags, media });
      const write = subsWriter([media], flags, false);
      const { words } = await runJob(async (job) => {
        const transcript = await transcribe({ ...options, ...job });
        if (transcript.words.length === 0)
          throw new InputError(
            `No speech was found in ${media}.\nCheck the file, or choose another --audio-track.`,
          );
        await write(transcript, media, job);
        return transcript;
      });
      const speakers = describeSpeakers(words);
      // Standard output may hold the transcript.
      if (speakers.length > 1) console.error(speakerTable(speakers));
    });
}
