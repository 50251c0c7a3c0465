import type { PictureCase } from '../expectation.ts';
import { bordered, call, news, subtitled } from './broadcasts.ts';
import { action, editor, terminal } from './desktops.ts';
import { dice, type Dice } from './draw.ts';
import { conference, slides } from './slides.ts';
import { stage, type Staging } from './stage.ts';

/** Each draws a different recording for each seed: its colours, fonts, language, sizes and places. */
export const STAGINGS = {
  'slides, webcam box': (roll) => slides(roll, 'box'),
  'slides, webcam bubble': (roll) => slides(roll, 'bubble'),
  'slides alone': (roll) => slides(roll, 'none'),
  conference,
  editor: (roll) => editor(roll, false),
  'editor, webcam': (roll) => editor(roll, true),
  terminal,
  action,
  news,
  subtitled,
  bordered,
  call: (roll) => call(roll, true),
  'cameras off': (roll) => call(roll, false),
} satisfies Record<string, (roll: Dice) => Staging | Promise<Staging>>;

export type StagingName = keyof typeof STAGINGS;

export async function stagedCase(name: StagingName, seed: number, folder: string): Promise<PictureCase> {
  const index = Object.keys(STAGINGS).indexOf(name);
  return stage(`${name} #${seed}`, await STAGINGS[name](dice(100 * seed + index)), folder);
}
