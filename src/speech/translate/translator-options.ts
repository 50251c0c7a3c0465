import { z } from 'zod';

export const DEFAULT_LLM = 'gpt-4.1-mini';

/** The options of every job that may translate. */
export const translatorOptionsSchema = z.object({
  /** The chat model. "gpt-4.1-mini" by default. */
  llm: z.string().min(1).optional(),
  /** `OPENAI_BASE_URL`, or else OpenAI, by default. */
  llmBaseUrl: z.string().min(1).optional(),
  /** "term=translation", or a term alone to keep it as it is. */
  glossary: z.array(z.string().trim().min(1).max(200)).max(10_000).optional(),
});

export type TranslatorOptions = z.input<typeof translatorOptionsSchema>;
