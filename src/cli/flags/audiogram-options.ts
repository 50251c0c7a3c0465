import { Option, type Command } from 'commander';

export function addAudiogramOptions(command: Command): Command {
  return command
    .optionsGroup('Audiogram (for a recording of sound alone):')
    .option('--audiogram', 'make one of a video too')
    .option('--cover-art <image>', "by default the picture in the recording's tags")
    .option('--title <text>', "by default each clip's own")
    .option('--show <name>', 'a smaller line above the title')
    .addOption(
      new Option('--visual <kind>', 'what moves with the sound (default: spectrum)').choices([
        'spectrum',
        'waveform',
        'ribbon',
        'none',
      ]),
    );
}
