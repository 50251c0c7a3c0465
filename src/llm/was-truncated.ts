import { estimateTokens } from './token-usage.ts';

/** No tokenizer packs a transcript this tightly: English takes about four characters a token. */
const MOST_CHARACTERS_PER_TOKEN = 6;
/** No context is smaller, so a lower count is a server that counts only what it had not cached, or not at all. */
const SMALLEST_CONTEXT = 1000;
/** Ollama cuts to its context or to half of it, give or take the few tokens that it keeps from the start. */
const KEPT_TOKENS = 8;

/** Whether a server's count of a prompt's tokens shows that it dropped some of the prompt without saying so. */
export function wasTruncated(prompt: string, counted: number): boolean {
  if (counted < SMALLEST_CONTEXT) return false;
  if (counted < prompt.length / MOST_CHARACTERS_PER_TOKEN) return true;
  // A small cut hides within the error of any estimate, but leaves a count that is the size of a context.
  const isContextSize = Math.abs(counted - 2 ** Math.round(Math.log2(counted))) <= KEPT_TOKENS;
  return isContextSize && counted < estimateTokens(prompt);
}
