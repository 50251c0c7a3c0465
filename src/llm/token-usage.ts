import { hasUnspacedScript } from '../text/normalize-words.ts';

/** What a model was used for. Tokens are as its server counted them, and replies from the cache cost none. */
export type TokenUsage = { requests: number; cached: number; inputTokens: number; outputTokens: number };

export type OnUsage = {
  /** Told what a language model was used for. Without it, `onWarning` is. */
  onUsage?: (usage: TokenUsage) => void;
};

/** "gpt-4o-mini: 5210 tokens in, 480 out, in 2 requests." */
export function describeUsage(
  model: string,
  { requests, cached, inputTokens, outputTokens }: TokenUsage,
): string {
  const fromCache = cached > 0 ? `, and ${cached} ${cached === 1 ? 'reply' : 'replies'} from the cache` : '';
  // A program, and some servers, count no tokens.
  const tokens =
    requests > 0 && inputTokens === 0 ? '' : `${inputTokens} tokens in, ${outputTokens} out, in `;
  return `${model}: ${tokens}${requests} request${requests === 1 ? '' : 's'}${fromCache}.`;
}

/** Errs on the high side for common tokenizers, which spend about a token on 4 bytes of English or a Chinese character. */
export function estimateTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / (hasUnspacedScript(text) ? 2.5 : 3.3));
}
