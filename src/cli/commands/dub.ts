import type { Command } from 'commander';
import { runJob } from '../run-job.ts';
import { DUB_OPTIONS } from '../../options/dub-options.ts';
import { addFlags } from '../flags/add-flags.ts';
import { chooseModel } from '../flags/model-flags.ts';
import { readFlags, type Flags } from '../flags/read-flags.ts';

export function addDubCommand(program: Command): void {
  const command = program
    .command('dub')
    .description('speak a transcript in time, over a recording or alone')
    .argument('[media]', 'the recording; without one, the sound is written alone')
    .option('--json', 'print one JSON object');
  addFlags(command, DUB_OPTIONS)
    .addHelpText('after', '\nExample:\n  reelwright dub talk.mp4 --transcript talk.es.srt --out talk.es.mp4')
    .action(async (media: string | undefined, flags: Flags) => {
      const { dub } = await import('../../speech/dub/dub.ts');
      const { out = media ? 'out/dub.mp4' : 'out/dub.wav' } = flags;
      const options = await readFlags(DUB_OPTIONS, { ...flags, media, out });
      const result = await runJob((job) => dub({ ...options, ...chooseModel(options), ...job }));
      console.log(flags.json ? JSON.stringify(result, null, 2) : `${result.file}\n${result.subtitles}`);
    });
}
