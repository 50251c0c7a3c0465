import { InputError } from '../../errors.ts';
import { describeUsage, type OnUsage } from '../../llm/token-usage.ts';
import { DEFAULT_LLM } from '../../options/groups/llm.ts';

type ModelOptions = { llm?: string; llmBaseUrl?: string; llmContext?: number; translate?: string };

/** Refuses a model's flags where no model would be asked. */
export function checkModelFlags({ llm, llmBaseUrl, llmContext, translate }: ModelOptions): void {
  if (llm || !((llmBaseUrl && !translate) || llmContext)) return;
  throw new InputError(
    `${llmBaseUrl ? '--llm-base-url' : '--llm-context'} needs a model.\nName one with --llm.`,
  );
}

/** Reports the tokens that are spent on standard error. */
export const reportUsage = ({ llm = DEFAULT_LLM }: ModelOptions): OnUsage => ({
  onUsage: (usage) => console.error(describeUsage(llm, usage)),
});
