import { z } from 'zod';
import { option, variant, type Given, type Resolved } from '../option.ts';
import { must, phrase, wholeNumber } from '../value-schemas.ts';
import { sourceOptions } from './source.ts';

/** The model that translates when none is named. Choosing uses none unless it is named. */
export const DEFAULT_LLM = 'gpt-4.1-mini';

/** The language model that chooses, emphasises and translates. */
export const llmOptions = {
  llm: option(phrase, {
    help: 'Have this language model choose. The transcript is sent to it.',
    flag: { value: '<model>' },
    service: true,
  }),
  llmBaseUrl: option(
    z.url({ protocol: /^https?$/, ...must('be an address such as http://localhost:11434/v1') }),
    {
      help: 'An OpenAI-compatible server.',
      byDefault: 'OPENAI_BASE_URL, or OpenAI',
      flag: { value: '<url>' },
    },
  ),
  llmContext: option(wholeNumber.min(2000, must('be 2000 tokens or more')), {
    help: "The model's context in tokens, to which the transcript is split.",
    default: 16_000,
    flag: { value: '<tokens>' },
    service: true,
  }),
  strict: sourceOptions.strict,
};

/** For a job whose only use for a model is to translate. */
export const translatorOptions = {
  llm: variant(llmOptions.llm, {
    help: 'The language model that translates. The text is sent to it.',
    byDefault: DEFAULT_LLM,
  }),
  llmBaseUrl: llmOptions.llmBaseUrl,
};

export type LlmOptions = Given<typeof llmOptions>;
export type LlmSettings = Resolved<typeof llmOptions>;
