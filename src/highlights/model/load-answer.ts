import { buffer } from 'node:stream/consumers';
import { InputError } from '../../errors.ts';
import { decodeText } from '../../files/decode-text.ts';
import { checkSize, readText } from '../../files/read-text.ts';
import type { JobOptions } from '../../job.ts';
import { answerIn } from '../../llm/find-json.ts';
import { quoteBriefly } from '../../llm/model-error.ts';
import { MOST_CLIPS } from '../../options/groups/select.ts';
import type { Answer } from './answer/answer.ts';
import { readAnswer } from './answer/read-answer.ts';

/** Room for an answer that was copied together with its prompt. */
const FILE = { kind: 'file of picks', maxBytes: 4 * 2 ** 20 };

export const refusePicks = (message: string): InputError =>
  new InputError(message, { field: 'options.picks' });

/** The answer that the user brought back, with what messages call it. */
export async function loadAnswer(
  picks: string | object,
  { onWarning }: JobOptions,
): Promise<Answer & { name: string }> {
  const name = typeof picks === 'string' && picks !== '-' ? picks : 'the answer';
  const text = await textOf(picks, { ...FILE, name, onWarning });
  const answer = readAnswer(text);
  // The cues of a subtitle file read as a list of times.
  if (answer && (answer.clips.length > 2 * MOST_CLIPS || /\d -->\s\d/.test(text)))
    throw refusePicks(
      `${name} looks like a transcript, not like picks.\nGive options.picks the model's answer to the prompt.`,
    );
  if (answer) return { ...answer, name };

  const rest = answerIn(text).trim();
  const holds = rest ? `It starts ${quoteBriefly(rest)}` : text.trim() ? 'It is the prompt' : 'It is empty';
  throw refusePicks(
    `No picks were found in ${name}. ${holds}.\nSave the model's whole answer to the prompt of options.promptOut.`,
  );
}

async function textOf(
  picks: string | object,
  file: typeof FILE & JobOptions & { name: string },
): Promise<string> {
  if (typeof picks !== 'string') return JSON.stringify(picks);
  if (picks !== '-') return readText(picks, file);
  const bytes = await buffer(process.stdin);
  checkSize(bytes.length, file);
  return decodeText(bytes, file);
}
