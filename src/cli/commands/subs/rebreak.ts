import { Option, type Command } from 'commander';
import { addSubsOptions, FILES_HELP, parsePositive, parseTime, type SubsFlags } from './subs-options.ts';

type Flags = SubsFlags & {
  by: 'sentences' | 'lines';
  maxLineLength?: number;
  maxLines?: number;
  maxDuration?: number;
};

export function addRebreakCommand(subs: Command): void {
  const command = subs
    .command('rebreak')
    .description('regroup the text into sentences, or into lines of a given size')
    .argument('<files...>', FILES_HELP)
    .addOption(new Option('--by <unit>', 'what a cue holds').choices(['lines', 'sentences']).default('lines'))
    .option('--max-line-length <characters>', 'the longest line (default: 42)', parsePositive)
    .option('--max-lines <count>', 'lines in a cue (default: 2)', parsePositive)
    .option('--max-duration <time>', 'the longest cue (default: 7)', parseTime);
  addSubsOptions(command, 'auto.vtt --max-line-length 32 --max-lines 1 --to srt').action(
    async (files: string[], flags: Flags) => {
      const { by, maxLineLength, maxLines, maxDuration: maxDurationMs } = flags;
      const { transformFiles } = await import('./subs-files.ts');
      const { rebreakTranscript } = await import('../../../transcript/tools/rebreak-transcript.ts');
      await transformFiles(files, flags, (transcript) =>
        rebreakTranscript(transcript, { by, maxLineLength, maxLines, maxDurationMs }),
      );
    },
  );
}
