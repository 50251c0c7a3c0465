import { color } from '../../clip/schema/color.ts';
import { validate } from '../../clip/schema/validate.ts';
import { checkInputFile } from '../../files/check-input-file.ts';
import { PROJECT_OPTIONS } from '../../options/project/project-schema.ts';
import { readProjectValue } from '../../options/project/read-project-value.ts';
import { DEFAULT_TEMPLATE_NAME } from '../../style/check-template.ts';
import { loadStyle } from '../../style/load-style.ts';
import type { Answers } from './format-project.ts';

export type Question = {
  name: keyof Answers;
  text: string;
  /** What an empty answer stands for. Without it, the setting is left out. */
  usual?: string;
  /** Throws an `InputError` for an answer that cannot be used. */
  read: (answer: string) => unknown;
};

async function asOption(name: string, answer: string): Promise<unknown> {
  const option = PROJECT_OPTIONS[name]!;
  return validate(option.schema, await readProjectValue(option, answer, (file) => file), () => 'That');
}

const asFile =
  (kind: string) =>
  (answer: string): Promise<string> => {
    // A file that is dragged into a terminal comes in quotes.
    const file = answer.replace(/^(["'])(.*)\1$/, '$2');
    return checkInputFile(file, kind).then(() => file);
  };

export const QUESTIONS: Question[] = [
  {
    name: 'count',
    text: 'How many clips from each recording?',
    usual: '3',
    read: (answer) => asOption('count', answer),
  },
  {
    name: 'aspect',
    text: 'Which shapes, such as 9:16,1:1?',
    usual: '9:16',
    read: (answer) => asOption('aspect', answer.replace(/[\s,]+/g, ',')),
  },
  {
    name: 'tighten',
    text: 'Cut pauses and fillers?',
    usual: 'yes',
    read: (answer) => asOption('tighten', answer.replace(/^y$/i, 'yes').replace(/^n$/i, 'no')),
  },
  {
    name: 'template',
    text: 'Which caption template?',
    usual: DEFAULT_TEMPLATE_NAME,
    read: (template) => loadStyle({ template }).then(() => template),
  },
  {
    name: 'accent',
    text: 'An accent colour, such as #ff5a1f?',
    read: (answer) => validate(color, answer.replace(/^(?=[\da-f]{6}$)/i, '#'), () => 'That'),
  },
  { name: 'logo', text: 'A logo file?', read: asFile('logo') },
  { name: 'music', text: 'A music file?', read: asFile('music') },
  {
    name: 'out',
    text: 'The folder for the clips?',
    usual: 'clips',
    read: (answer) => asOption('out', answer),
  },
];
