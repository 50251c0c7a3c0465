import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../../errors.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { PROMPT_END, promptText, type Prompt } from '../../llm/question.ts';

/** A week of talk makes a smaller prompt, so a larger file is not one, and is not read. */
const LARGEST_PROMPT_BYTES = 32 * 2 ** 20;

/** Writes a question for the user to paste into a chat. It replaces an earlier prompt, and no other file. */
export async function writePrompt(file: string, question: Prompt): Promise<void> {
  const present = await stat(file).catch(() => undefined);
  const isReplaceable =
    !present ||
    (present.isFile() &&
      present.size <= LARGEST_PROMPT_BYTES &&
      (present.size === 0 || (await readFile(file, 'utf8')).trimEnd().endsWith(PROMPT_END)));
  if (!isReplaceable) {
    throw new InputError(
      `${file} is not an earlier prompt, and would be overwritten.\nGive options.promptOut the name of a new file.`,
      { code: 'would_overwrite', field: 'options.promptOut' },
    );
  }
  await writeWhole(file, promptText(question));
}
