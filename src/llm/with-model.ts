import type { JobOptions } from '../job.ts';
import { ModelError } from './model-error.ts';
import { openModel, type Model } from './open-model.ts';
import { describeUsage, type TokenUsage } from './token-usage.ts';

type Options = JobOptions & {
  llm?: string;
  llmCommand?: string;
  llmContext?: number;
  llmBaseUrl?: string;
  strict?: boolean;
  onUsage?: (usage: TokenUsage) => void;
};

/**
 * Does some work with a model, and reports the tokens. If the model fails, it warns of that and of what happens
 * `instead`, and returns undefined. Under `strict` it throws.
 */
export async function withModel<Result>(
  { llm, llmCommand, llmContext, llmBaseUrl, strict, signal, onWarning, onUsage }: Options,
  instead: string,
  work: (model: Model) => Promise<Result>,
): Promise<Result | undefined> {
  let model: Model | undefined;
  try {
    model = openModel({
      model: llm,
      command: llmCommand,
      contextTokens: llmContext,
      baseUrl: llmBaseUrl,
      signal,
    });
    return await work(model);
  } catch (error) {
    if (!(error instanceof ModelError) || strict) throw error;
    onWarning?.(`${error.message}\n${instead}`);
    return undefined;
  } finally {
    if (model && model.usage.requests + model.usage.cached > 0) {
      if (onUsage) onUsage(model.usage);
      else onWarning?.(describeUsage(model.name, model.usage));
    }
  }
}
