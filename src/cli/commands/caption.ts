import type { Command } from 'commander';
import { runJob } from '../run-job.ts';
import { CAPTION_OPTIONS } from '../../options/caption-options.ts';
import { addFlags } from '../flags/add-flags.ts';
import { readFlags, type Flags } from '../flags/read-flags.ts';

const EXAMPLES = `
Examples:
  reelwright caption talk.mp4 --transcript talk.srt --template clean --out captioned.mp4
  reelwright caption talk.srt --overlay --aspect 9:16 --out captions.mov`;

export function addCaptionCommand(program: Command): void {
  const command = program
    .command('caption')
    .description('caption a whole video at its own size, or write the captions alone with alpha')
    .argument('[media]', 'the recording: a file or a link. With --overlay, a transcript will do')
    .option('--json', 'print one JSON object');
  addFlags(command, CAPTION_OPTIONS)
    .addHelpText('after', EXAMPLES)
    .action(async (media: string | undefined, flags: Flags) => {
      const options = await readFlags(CAPTION_OPTIONS, { ...flags, media });
      const { caption } = await import('../../jobs/caption/caption.ts');
      const result = await runJob((job) => caption({ ...options, ...job }));
      const { area, frame } = result;
      if (options.tight)
        console.error(
          `Its top left corner goes at x ${area.x}, y ${area.y} of ${frame.width}x${frame.height}.`,
        );
      console.log(flags.json ? JSON.stringify(result, null, 2) : result.path);
    });
}
