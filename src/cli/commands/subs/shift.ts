import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../../errors.ts';
import type { Anchor } from '../../../transcript/tools/shift-transcript.ts';
import {
  addSubsOptions,
  FILES_HELP,
  parsePositive,
  parseTime,
  repeated,
  type SubsFlags,
} from './subs-options.ts';

type Flags = SubsFlags & { by?: number; fromFps?: number; toFps?: number; anchor?: Anchor[] };

export function addShiftCommand(subs: Command): void {
  const command = subs
    .command('shift')
    .description('move times by an offset, a change of frame rate, or two anchor points')
    .argument('<files...>', FILES_HELP)
    .option('--by <time>', 'later, or earlier if negative: 1.5, -200ms, 1:02', parseTime)
    .option('--from-fps <rate>', 'the frame rate that the subtitles were made for', parsePositive)
    .option('--to-fps <rate>', 'the frame rate that they should fit', parsePositive)
    .option(
      '--anchor <is=should>',
      'a time and what it should be, such as 0:12=0:14.5; give two',
      repeated(parseAnchor),
    );
  addSubsOptions(command, 'film.srt --by -1.5 --out earlier.srt').action(
    async (files: string[], flags: Flags) => {
      const { by: byMs, fromFps, toFps, anchor } = flags;
      if (
        anchor
          ? anchor.length !== 2
          : (fromFps === undefined) !== (toFps === undefined) || (byMs ?? fromFps) === undefined
      ) {
        throw new InputError(
          'The shift is incomplete.\nGive --by, or both --from-fps and --to-fps, or --anchor twice.',
        );
      }
      const { transformFiles } = await import('./subs-files.ts');
      const { shiftTranscript } = await import('../../../transcript/tools/shift-transcript.ts');
      const anchors = anchor as [Anchor, Anchor] | undefined;
      await transformFiles(files, flags, (transcript, { onWarning }, file) =>
        shiftTranscript(transcript, {
          byMs,
          fromFps,
          toFps,
          anchors,
          onWarning: (message) => onWarning(`${file}: ${message}`),
        }),
      );
    },
  );
}

function parseAnchor(text: string): Anchor {
  const sides = text.split('=');
  if (sides.length !== 2)
    throw new InvalidArgumentError('Write the time as it is, =, and the time as it should be.');
  return { fromMs: parseTime(sides[0]!), toMs: parseTime(sides[1]!) };
}
