import type { Command } from 'commander';
import { addAudiogramOptions } from '../flags/audiogram-options.ts';
import { parseNumber } from '../flags/parse-number.ts';
import { platformOption } from '../flags/platform-option.ts';
import { addEngineOptions } from '../flags/render-options.ts';
import { runJob } from '../run-job.ts';
import { addStyleOptions, assStylesOption } from '../flags/style-options.ts';
import {
  addTranscriberOptions,
  withVocabulary,
  type TranscriberFlags,
} from '../flags/transcriber-options.ts';

type Flags = TranscriberFlags & { transcript?: string; aspect?: string; json?: boolean };

const EXAMPLES = `
Examples:
  reelwright caption talk.mp4 --transcript talk.srt --template clean --out captioned.mp4
  reelwright caption talk.srt --overlay --aspect 9:16 --out captions.mov`;

export function addCaptionCommand(program: Command): void {
  const command = program
    .command('caption')
    .description('caption a whole video at its own size, or write the captions alone with alpha')
    .argument('[media]', 'the recording: a file or a link. With --overlay, a transcript will do')
    .requiredOption('--out <file>', 'an .mp4, .mov or .mkv; with --overlay, a .mov (ProRes 4444) or .webm')
    .option(
      '--transcript <file>',
      'in any format (default: a file of the same name, subtitles in the recording, or else its speech)',
    )
    .option('--encoding <name>', "the transcript's encoding, if it is guessed wrongly")
    .option('--audio-track <n>', 'which sound track to use, counted from 1', parseNumber)
    .option('--json', 'print one JSON object');
  addEngineOptions(command)
    .option(
      '--aspect <aspect>',
      "a ratio or a size, such as 9:16 or 720x1280 (default: the video's size, or 16:9)",
    )
    .option('--loudness <lufs>', "such as -14 (default: the video's own)", parseNumber)
    .optionsGroup('Overlay:')
    .option('--overlay', 'write the captions alone, with alpha')
    .option('--tight', 'crop the overlay to what the captions ever cover')
    .option('--fps <n>', "the overlay's frame rate (default: the video's, or 30)", parseNumber);
  addTranscriberOptions(command).option('--align', "time a script's or subtitles' words by the speech");
  addStyleOptions(addAudiogramOptions(command))
    .addOption(assStylesOption())
    .addOption(platformOption())
    .addHelpText('after', EXAMPLES)
    .action(async (media: string | undefined, flags: Flags) => {
      const { spellAspect } = await import('../../clip/geometry/aspect.ts');
      const { captionOptionsSchema } = await import('../../jobs/caption/caption-options.ts');
      const { caption } = await import('../../jobs/caption/caption.ts');
      const { validateFlags } = await import('../flags/validate-flags.ts');
      const options = validateFlags(captionOptionsSchema, {
        ...(await withVocabulary(flags)),
        media,
        aspect: flags.aspect && spellAspect(flags.aspect),
      });
      const result = await runJob((job) => caption({ ...options, transcript: flags.transcript, ...job }));
      const { area, frame } = result;
      if (options.tight)
        console.error(
          `Its top left corner goes at x ${area.x}, y ${area.y} of ${frame.width}x${frame.height}.`,
        );
      console.log(flags.json ? JSON.stringify(result, null, 2) : result.path);
    });
}
