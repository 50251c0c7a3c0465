import { Option, type Command } from 'commander';
import { parseNumber } from './parse-number.ts';

export const modeOption = (): Option =>
  new Option(
    '--mode <mode>',
    'summary joins passages into one clip; cleanup tightens the whole recording; scenes makes a reel from shots and loudness',
  ).choices(['clips', 'summary', 'cleanup', 'scenes']);

/** Adds the flags for the common edits. Each only writes fields of the plan. */
export function addEditOptions(command: Command): Command {
  return command
    .optionsGroup('Editing:')
    .option('--tighten', 'cut long pauses, filler words and false starts')
    .option('--punch-in', 'zoom in on key lines; with --llm, the model proposes zooms and effects')
    .option('--broll <dir>', 'show these videos and images when the words of their names are spoken')
    .option('--music <file>', 'a music bed, looped, faded, and ducked under the speech')
    .option('--logo <image>', 'a logo for the top right corner')
    .option('--intro <file>', 'a video, image or sound to play first')
    .option('--outro <file>', 'a video, image or sound to play last')
    .option('--end-card <text>', 'a call to action to end on')
    .option('--grade <look>', 'mono, noir, warm, cool, vivid, faded, or a .cube file')
    .option('--fade [seconds]', 'fade in and out (default: 0.5)', parseNumber)
    .option('--crossfade [seconds]', 'dissolve between passages, intro and outro (default: 0.4)', parseNumber)
    .option('--speed <factor>', 'from 0.25 to 4, with the pitch kept', parseNumber)
    .option('--denoise', 'reduce steady background noise')
    .option('--loudness <lufs>', 'the loudness to reach, such as -23 (default: -14)', parseNumber);
}
