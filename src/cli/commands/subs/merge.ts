import { Option, type Command } from 'commander';
import type { Transcript } from '../../../transcript/transcript.ts';
import { runJob } from '../../run-job.ts';
import { addSubsOptions, FILES_HELP, parseTime, repeated, type SubsFlags } from './subs-options.ts';

type Flags = SubsFlags & { at?: number[]; append?: boolean };

export function addMergeCommand(subs: Command): void {
  const command = subs
    .command('merge')
    .description('make one file of several')
    .argument('<files...>', FILES_HELP)
    .option('--at <time>', 'where each file after the first starts; give one for each', repeated(parseTime))
    .addOption(new Option('--append', 'start each file where the last cue before it ends').conflicts('at'));
  addSubsOptions(command, 'part1.srt part2.srt --at 52:10 --out film.srt').action(
    async (files: string[], flags: Flags) => {
      const { forEachFile, subsWriter } = await import('./subs-files.ts');
      const { mergeTranscripts } = await import('../../../transcript/tools/merge-transcripts.ts');
      const write = subsWriter(files, flags, false);
      const transcripts: Transcript[] = [];
      // One at a time, so that a bad file stops the merge.
      for (const file of files)
        await forEachFile([file], flags, (transcript) => void transcripts.push(transcript));
      const startsMs = flags.append
        ? 'append'
        : flags.at && (flags.at.length === files.length ? flags.at : [0, ...flags.at]);
      await runJob((job) => write(mergeTranscripts(transcripts, { startsMs }), files[0]!, job, '.merged'));
    },
  );
}
