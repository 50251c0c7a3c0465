import type { Command } from 'commander';
import { addConvertCommand } from './subs-convert.ts';
import { addLintCommand } from './subs-lint.ts';
import { addMergeCommand } from './subs-merge.ts';
import { addRebreakCommand } from './subs-rebreak.ts';
import { addShiftCommand } from './subs-shift.ts';
import { addSliceCommand } from './subs-slice.ts';
import { addSplitCommand } from './subs-split.ts';
import { addSyncCommand } from './subs-sync.ts';
import { addTranslateCommand } from './subs-translate.ts';

const TOOLS: ((subs: Command) => void)[] = [
  addConvertCommand,
  addShiftCommand,
  addSyncCommand,
  addTranslateCommand,
  addSliceCommand,
  addSplitCommand,
  addMergeCommand,
  addRebreakCommand,
  addLintCommand,
];

export function addSubsCommand(program: Command): void {
  const subs = program
    .command('subs')
    .description('convert, retime, cut and check subtitles and transcripts')
    .addHelpText('after', '\nExample:\n  reelwright subs convert talk.json --to srt --out talk.srt');
  for (const addTool of TOOLS) addTool(subs);
}
