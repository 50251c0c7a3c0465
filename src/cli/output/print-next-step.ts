import type { PlanOptions } from '../../options/plan-options.ts';
import { hasModelChoice } from '../flags/model-flags.ts';
import type { Flags } from '../flags/read-flags.ts';

/** Says what to do with the prompt that --prompt-out has written. */
export function printPrompt(file: string, { json }: Flags): void {
  if (json) console.log(JSON.stringify({ clips: [], failures: [], prompt: file }, null, 2));
  console.error(
    `Wrote ${file}. Paste it into a chat, save the answer as a file, and run this command again with --picks FILE in place of --prompt-out.`,
  );
}

/** After clips were chosen offline, says in one line how to do better. */
export function printModelTip(
  options: Pick<PlanOptions, 'range' | 'ranges' | 'mode' | 'llm' | 'llmCommand' | 'picks'>,
): void {
  const wasChosen =
    !options.range && !options.ranges && options.mode !== 'cleanup' && options.mode !== 'scenes';
  if (!wasChosen || hasModelChoice(options)) return;
  console.error(
    'Chosen offline. A language model picks better clips: add --llm-command "claude -p" or --llm MODEL, or --prompt-out FILE for any chat.',
  );
}
