import { InputError } from '../../errors.ts';
import { modelName } from '../../llm/model-name.ts';
import { describeUsage, type OnUsage } from '../../llm/token-usage.ts';
import type { LlmOptions } from '../../options/groups/llm.ts';

type Choice = Pick<LlmOptions, 'llm' | 'llmCommand'>;

/** As a model's name, keeps a run offline whatever the environment says. */
const NO_MODEL = 'none';

/**
 * The model that the flags name, or else the user's environment, with its tokens reported on standard error. Only the
 * command line reads these variables, so that they never apply to a job of the service or to a program.
 */
export function chooseModel({ llm, llmCommand }: Choice): Choice & OnUsage {
  if (llm && llmCommand)
    throw new InputError('--llm and --llm-command each name a model.\nGive one of them.');
  if (llm === undefined && llmCommand === undefined) {
    llmCommand = process.env.REELWRIGHT_LLM_COMMAND?.trim() || undefined;
    llm = llmCommand ? undefined : process.env.REELWRIGHT_LLM?.trim() || undefined;
  }
  const choice = { llm: llm === NO_MODEL ? undefined : llm, llmCommand };
  return { ...choice, onUsage: (usage) => console.error(describeUsage(modelName(choice), usage)) };
}

/** `chooseModel` for a command that chooses clips. Refuses a model's flags where no model would be asked. */
export function readModelFlags(options: LlmOptions & { translate?: string }): Choice & OnUsage {
  const { llmBaseUrl, llmContext, translate } = options;
  const choice = chooseModel(options);
  if (choice.llm || choice.llmCommand || !((llmBaseUrl && !translate) || llmContext)) return choice;
  throw new InputError(
    `${llmBaseUrl ? '--llm-base-url' : '--llm-context'} needs a model.\nName one with --llm.`,
  );
}

/** Whether the user has said anything about a model, even that they want none. */
export const hasModelChoice = ({ llm, llmCommand, picks }: LlmOptions): boolean =>
  Boolean(llm ?? llmCommand ?? picks ?? (process.env.REELWRIGHT_LLM || process.env.REELWRIGHT_LLM_COMMAND));
