import type { Command } from 'commander';
import type { PlanOptions } from '../../planning/plan-options.ts';
import { addAudiogramOptions } from './audiogram-options.ts';
import { addEditOptions, modeOption } from './edit-options.ts';
import { addFramingOptions } from './framing-options.ts';
import { parseRange } from '../../options/parse-range.ts';
import { platformOption } from './platform-option.ts';
import { addSelectionOptions, toSelectOptions, type SelectionFlags } from './selection-options.ts';
import { addSpeechOptions, toSpeechOptions, type SpeechFlags } from './speech-options.ts';
import { addStyleOptions, assStylesOption } from './style-options.ts';

export type PlanFlags = SelectionFlags &
  SpeechFlags & { transcript?: string; range?: string[]; json?: boolean };

/** The options that `plan` and `clip` share. */
export function addPlanOptions(command: Command): Command {
  command
    .argument('<media>', 'the recording: a file or a link')
    .option(
      '--transcript <file>',
      'in any format (default: a file of the same name, or subtitles in the recording)',
    )
    .option('--encoding <name>', "the transcript's encoding, if it is guessed wrongly")
    .option('--audio-track <n>', 'which sound track to use, counted from 1', Number)
    .option('--out <dir>', 'the folder for the results (default: out)')
    .option('--json', 'print one JSON object')
    .optionsGroup('Choosing:')
    .option(
      '--range <a-b>',
      'make a clip of this range, such as 83.9-96.4 or 1:23-1:36; may be repeated',
      (text: string, earlier: string[] = []) => [...earlier, text],
    );
  addSpeechOptions(command);
  return addStyleOptions(
    addAudiogramOptions(addFramingOptions(addEditOptions(addSelectionOptions(command, modeOption())))),
  )
    .addOption(assStylesOption())
    .addOption(platformOption())
    .option('--hook <text>', 'your own opening line')
    .option('--no-hook', 'no opening line')
    .option('--no-captions', 'no captions')
    .option('--no-progress-bar', 'no progress bar');
}

export async function toPlanOptions(media: string, flags: PlanFlags): Promise<PlanOptions> {
  const { planOptionsSchema } = await import('../../planning/plan-options.ts');
  const { validateFlags } = await import('./validate-flags.ts');
  const range = flags.range?.map((text) => parseRange(text));
  return {
    ...(await toSelectOptions({ ...flags, mode: undefined })),
    ...validateFlags(planOptionsSchema, { ...flags, ...(await toSpeechOptions(flags)), media, range }),
    transcript: flags.transcript,
  };
}
