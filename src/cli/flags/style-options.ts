import { Option, type Command } from 'commander';

/** Adds `--template`, `--brand`, `--censor` and `--bleep`. */
export function addStyleOptions(command: Command): Command {
  return command
    .optionsGroup('Look:')
    .option('--template <name>', 'a caption template, a .json or .yaml preset, or a .tsx file')
    .option('--brand <file>', 'a brand kit: fonts, colours, logo, template and sizes')
    .option('--censor <words>', 'mask these words: a list with commas, or a file with one on each line')
    .option('--bleep', 'also bleep the masked words');
}

/** For a command that reads a transcript. */
export const assStylesOption = (): Option =>
  new Option(
    '--ass-styles <what>',
    "keep an ASS transcript's own styles, or replace them (the default)",
  ).choices(['keep', 'replace']);
