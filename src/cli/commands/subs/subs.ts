import type { Command } from 'commander';
import { addConvertCommand } from './convert.ts';
import { addLintCommand } from './lint.ts';
import { addMergeCommand } from './merge.ts';
import { addRebreakCommand } from './rebreak.ts';
import { addShiftCommand } from './shift.ts';
import { addSliceCommand } from './slice.ts';
import { addSplitCommand } from './split.ts';
import { addSyncCommand } from './sync.ts';
import { addTrainCommand } from './train.ts';
import { addTranslateCommand } from './translate.ts';

const TOOLS: ((subs: Command) => void)[] = [
  addConvertCommand,
  addShiftCommand,
  addSyncCommand,
  addTrainCommand,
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
