import { Command } from 'commander';
import { expect, test } from 'vitest';
import { wordAsFlags, wordMessagesFor } from './word-as-flags.ts';

wordMessagesFor(
  new Command('clip')
    .option('--cover-art <file>')
    .option('--mode <mode>')
    .option('--no-captions')
    .option('--json'),
);

test.each([
  ['options.aspect[1] is wrong.', '--aspect is wrong.'],
  ['options.restyle.template is empty.', '--template is empty.'],
  ['options.atMs is too late.', '--at is too late.'],
  ['options.coverArt is missing.', '--cover-art is missing.'],
  [
    'No.\nLeave out options.mode: "scenes" or options.captions: false.',
    'No.\nLeave out --mode scenes or --no-captions.',
  ],
  ['No rate.\nSave it again. Or set options.fps.', 'No rate.\nSave it again.'],
  ['No rate.\nSet options.fps.', 'No rate.'],
  ['options.json: there is no such file.', 'options.json: there is no such file.'],
  ['my/options.mode is "options.mode".', 'my/options.mode is "options.mode".'],
])('words %j for the command line', (message, worded) => {
  expect(wordAsFlags(message)).toBe(worded);
});
