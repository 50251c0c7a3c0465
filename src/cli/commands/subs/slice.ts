import type { Command } from 'commander';
import { parseRange } from '../../../options/parse-range.ts';
import { addSubsOptions, FILES_HELP, type SubsFlags } from './subs-options.ts';

type Flags = SubsFlags & { range: string; keepTimes?: boolean };

export function addSliceCommand(subs: Command): void {
  const command = subs
    .command('slice')
    .description('keep one stretch of time')
    .argument('<files...>', FILES_HELP)
    .requiredOption('--range <start-end>', 'seconds or clock times: 83.9-96.4, 1:23-1:36')
    .option('--keep-times', "do not count times from the slice's start");
  addSubsOptions(command, 'talk.vtt --range 1:23-2:10').action(async (files: string[], flags: Flags) => {
    const range = parseRange(flags.range);
    const { transformFiles } = await import('./subs-files.ts');
    const { sliceTranscript } = await import('../../../transcript/tools/slice-transcript.ts');
    await transformFiles(files, flags, (transcript) =>
      sliceTranscript(transcript, { ...range, keepTimes: flags.keepTimes }),
    );
  });
}
