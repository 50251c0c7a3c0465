import type { Command } from 'commander';
import { InputError } from '../../../errors.ts';
import { isRecordingName } from '../../../files/is-recording-name.ts';
import { TRAIN_SYNC_OPTIONS } from '../../../options/train-sync-options.ts';
import { addFlags } from '../../flags/add-flags.ts';
import { readFlags, type Flags } from '../../flags/read-flags.ts';
import { runJob } from '../../run-job.ts';

export function addTrainCommand(subs: Command): void {
  const command = subs
    .command('train')
    .description('fit the speech detector of "subs sync" to subtitles that are in sync')
    .argument('<files...>', 'a recording and its subtitles, and as many more such pairs as you have');
  addFlags(command, TRAIN_SYNC_OPTIONS)
    .addHelpText(
      'after',
      '\nExample:\n  reelwright subs train e01.mkv e01.srt e02.mkv e02.srt --out show.json',
    )
    .action(train);
}

async function train(files: string[], flags: Flags): Promise<void> {
  const { trainSync } = await import('../../../jobs/train-sync.ts');
  const options = await readFlags(TRAIN_SYNC_OPTIONS, { ...flags, pairs: pairUp(files) });
  const { file, accuracy } = await runJob((job) => trainSync({ ...options, ...job }));
  const percent = (share: number): string => `${Math.round(share * 100)}%`;
  console.error(
    `On sound that was held out, it tells speech from the rest ${percent(accuracy.trained)} of the time, against ${percent(accuracy.untrained)} untrained.`,
  );
  console.log(file);
}

/** Takes the recordings and the subtitles each in their order, so `*.mkv *.srt` pairs up too. */
function pairUp(files: string[]): { media: string; transcript: string }[] {
  const byName = files.filter(isRecordingName);
  const recordings = byName.length * 2 === files.length ? byName : files.filter((_, at) => at % 2 === 0);
  const subtitles = files.filter((file) => !recordings.includes(file));
  if (recordings.length !== subtitles.length || subtitles.some(isRecordingName))
    throw new InputError(
      'Each recording needs one file of subtitles.\nGive them in pairs, such as e01.mkv e01.srt e02.mkv e02.srt.',
    );
  return recordings.map((media, at) => ({ media, transcript: subtitles[at]! }));
}
