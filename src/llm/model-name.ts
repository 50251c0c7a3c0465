import path from 'node:path';
import { DEFAULT_LLM } from './model-defaults.ts';

/** The words of a command line, without their quotes. */
export const wordsOfCommand = (command: string): string[] =>
  (command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/["']/g, ''));

/** What messages call the model. Of a command that is only the program, since the rest may hold a key. */
export function modelName({ llm, llmCommand }: { llm?: string; llmCommand?: string }): string {
  if (!llmCommand) return llm ?? DEFAULT_LLM;
  return path.basename(wordsOfCommand(llmCommand).find((word) => !word.includes('=')) ?? 'the command');
}
