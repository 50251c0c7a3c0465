import { Option, type Command } from 'commander';
import { InputError } from '../../errors.ts';
import type { OnUsage, SelectOptions } from '../../highlights/select-options.ts';
import { describeUsage } from '../../llm/token-usage.ts';
import { parseNumber } from './parse-number.ts';
import { parseRange } from '../../options/parse-range.ts';

export type SelectionFlags = Omit<SelectOptions, 'exclude' | 'media' | 'durationMs'> & { exclude?: string[] };

const summaryOption = (): Option =>
  new Option('--mode <mode>', 'summary joins passages into one clip of up to --max').choices([
    'clips',
    'summary',
  ]);

/** Adds the flags that `highlights`, `plan` and `clip` share, `--strict` among them. */
export function addSelectionOptions(command: Command, mode = summaryOption()): Command {
  return command
    .option('--count <n>', 'how many clips to pick (default: 5)', parseNumber)
    .option('--min <seconds>', 'the shortest finished clip (default: 30)', parseNumber)
    .option('--max <seconds>', 'the longest finished clip (default: 90)', parseNumber)
    .option('--about <subject>', 'pick clips about this, such as "pricing"')
    .option('--speaker <name>', 'pick clips in which this speaker talks')
    .option(
      '--exclude <a-b>',
      'keep out of this stretch, such as 0-2:30 (repeatable)',
      (range, all: string[] = []) => [...all, range],
    )
    .addOption(mode)
    .option('--cold-open', "play each clip's best line first")
    .option('--llm <model>', 'have this language model choose; the transcript is sent to it')
    .option('--llm-base-url <url>', 'an OpenAI-compatible server (default: OPENAI_BASE_URL, or OpenAI)')
    .option(
      '--llm-context <tokens>',
      "the model's context, to which the transcript is split (default: 16000)",
      parseNumber,
    )
    .option('--strict', 'fail on a damaged transcript or a failing model, instead of working around it');
}

/** Checks the flags, with errors that name them, and gives the options of `selectHighlights`. */
export async function toSelectOptions(flags: SelectionFlags): Promise<SelectOptions & OnUsage> {
  const { resolveSelectOptions } = await import('../../highlights/select-options.ts');
  if (!flags.llm && ((flags.llmBaseUrl && !('translate' in flags)) || flags.llmContext)) {
    throw new InputError(
      `${flags.llmBaseUrl ? '--llm-base-url' : '--llm-context'} needs a model.\nName one with --llm.`,
    );
  }
  const exclude = flags.exclude?.map((range) => parseRange(range, '--exclude'));
  const flagOf = (option: string): string =>
    `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  const options = resolveSelectOptions({ ...flags, exclude }, flagOf);
  const { llm } = options;
  return llm ? { ...options, onUsage: (usage) => console.error(describeUsage(llm, usage)) } : options;
}
