import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseClock } from '../../../transcript/clock.ts';
import type { WriteOptions } from '../../../transcript/writing/write-options.ts';

/** The flags that every `subs` command has. */
export type SubsFlags = Omit<WriteOptions, 'onWarning'> & {
  to?: string;
  out?: string;
  encoding?: string;
  strict?: boolean;
  wpm?: number;
};

export const FILES_HELP = 'transcript or subtitle files, or - for standard input';

/** Adds the shared flags after a command's own, and its example. */
export function addSubsOptions(command: Command, example: string): Command {
  return command
    .optionsGroup('Reading:')
    .option('--encoding <name>', 'the encoding of the input, if it is guessed wrongly')
    .option('--strict', 'stop at a broken cue instead of warning')
    .option('--wpm <pace>', 'time plain text at this many words a minute', parsePositive)
    .option('--fps <rate>', 'the frame rate, for formats and rules that count frames', parsePositive)
    .optionsGroup('Writing:')
    .option(
      '--to <format>',
      "json, srt, vtt, ass, sbv, microdvd, mpl2, tmp, sami, ttml, scc, stl, srv3, lrc, textgrid, csv, tsv or txt (default: by --out's extension, or the input's)",
    )
    .option('-o, --out <path>', 'a file, or a folder for several (default: standard output)')
    .option('--speakers', 'name each new speaker in the text, where the format has no field for it')
    .option('--no-speakers', 'leave speakers out')
    .option('--word-times', 'give each word its time (vtt, ttml, csv, tsv, lrc, srv3)')
    .option('--no-word-times', 'give only cues a time')
    .option('--timestamps', 'put times in txt')
    .addOption(new Option('--style <name>', 'for ass').choices(['plain', 'karaoke', 'fade']))
    .addOption(new Option('--profile <name>', 'for ttml').choices(['imsc1', 'ebu-tt-d']))
    .addHelpText('after', `\nExample:\n  reelwright subs ${command.name()} ${example}`);
}

export function parsePositive(text: string): number {
  const [numerator = NaN, denominator = 1] = text.replace(',', '.').split('/').map(Number);
  const value = numerator / denominator;
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number above 0.');
}

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };

/** Milliseconds of "1.5", "-200ms", "10m" or "1:02.5". */
export function parseTime(text: string): number {
  const [, amount, unit = 's'] = /^([-+]?(?:\d+[.,]?\d*|\.\d+)) ?(ms|s|m|min|h)?$/.exec(text.trim()) ?? [];
  const ms = amount ? Math.round(Number(amount.replace(',', '.')) * UNITS[unit]!) : parseClock(text);
  if (ms !== undefined && Number.isSafeInteger(ms)) return ms;
  throw new InvalidArgumentError('Give seconds, a unit or a clock time, such as 1.5, 200ms or 1:02.5.');
}

/** For a flag that may be repeated. */
export const repeated =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, parse(text)];
