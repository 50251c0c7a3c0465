import { Option, type Command } from 'commander';
import type { TokenUsage } from '../../llm/token-usage.ts';

export type TranslatorFlags = { llm?: string; glossary?: string[] };

export const glossaryOption = (): Option =>
  new Option(
    '--glossary <terms>',
    'term=translation, or a term to keep, between commas or in a file; may be repeated',
  ).argParser((text: string, earlier: string[] = []) => [...earlier, text]);

/** The flags of a command whose only use for a language model is to translate. */
export function addTranslatorOptions(command: Command): Command {
  return command
    .addOption(glossaryOption())
    .option('--llm <model>', 'the language model, to which the text is sent (default: gpt-4.1-mini)')
    .option('--llm-base-url <url>', 'an OpenAI-compatible server (default: OPENAI_BASE_URL, or OpenAI)');
}

/** The glossary read in, and a report of the tokens that are spent. */
export async function toTranslatorOptions(
  flags: TranslatorFlags,
): Promise<{ glossary?: string[]; onUsage: (usage: TokenUsage) => void }> {
  const { describeUsage } = await import('../../llm/token-usage.ts');
  const { DEFAULT_LLM } = await import('../../speech/translate/translator-options.ts');
  const { readList } = await import('./read-list.ts');
  return {
    glossary: await readList(flags.glossary, 'glossary'),
    onUsage: (usage) => console.error(describeUsage(flags.llm ?? DEFAULT_LLM, usage)),
  };
}
