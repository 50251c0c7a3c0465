import type { Command } from 'commander';
import { InputError } from '../../../errors.ts';
import { addSubsOptions, FILES_HELP, parseTime, repeated, type SubsFlags } from './subs-options.ts';

type Flags = SubsFlags & { at?: number[]; every?: number; keepTimes?: boolean };

export function addSplitCommand(subs: Command): void {
  const command = subs
    .command('split')
    .description('cut into numbered parts')
    .argument('<files...>', FILES_HELP)
    .option('--at <time>', 'where to cut; may be repeated', repeated(parseTime))
    .option('--every <time>', 'the length of each part, such as 10m', parseTime)
    .option('--keep-times', "do not count times from each part's start");
  addSubsOptions(command, 'film.srt --at 52:10 --out parts').action(async (files: string[], flags: Flags) => {
    const { at: atMs, every: everyMs, keepTimes } = flags;
    if ((atMs === undefined) === (everyMs === undefined))
      throw new InputError('There is nowhere to split.\nGive either --at or --every.');
    const { transformFiles } = await import('./subs-files.ts');
    const { splitTranscript } = await import('../../../transcript/tools/split-transcript.ts');
    await transformFiles(
      files,
      flags,
      (transcript) => splitTranscript(transcript, { atMs, everyMs, keepTimes }),
      { several: true },
    );
  });
}
