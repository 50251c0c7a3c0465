import { ReelwrightError } from '../errors.ts';

export type ModelFault =
  /** No key, a wrong key, no credit or no such model: asking again will not help. */
  | 'setup'
  | 'outage'
  /** The server turned the request down as malformed. */
  | 'rejected'
  /** The request does not fit the model's context. */
  | 'too-long'
  | 'refusal'
  | 'cut-off'
  | 'nonsense';

/** A model or its server failed. The message gives the cause and, where there is one, the fix. */
export class ModelError extends ReelwrightError {
  override name = 'ModelError';
  readonly fault: ModelFault;

  constructor(fault: ModelFault, message: string, options?: ErrorOptions) {
    super(message, { ...options, code: 'model_failed', retryable: fault === 'outage' });
    this.fault = fault;
  }
}

/** The server dropped part of a prompt, and answered as if nothing had happened. */
export class TruncatedPrompt extends ModelError {
  readonly readTokens: number;

  constructor(model: string, readTokens: number) {
    super(
      'too-long',
      `${model} read only ${readTokens} tokens of a longer prompt.\nGive it a larger context: for Ollama, start the server with OLLAMA_CONTEXT_LENGTH=16384.`,
    );
    this.readTokens = readTokens;
  }
}

/** In characters. A small model can fall into a loop, and would otherwise count as answering for ever. */
export const LONGEST_REPLY = 500_000;

export const saysTooLong = (message: string): boolean =>
  /context.{0,20}(length|size|window)|too (many tokens|long|large)/i.test(message);

/** A server's or model's own words, made short and safe for one line of a message. */
export function quoteBriefly(text: string): string {
  const line = text
    .slice(0, 1000)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return `"${line.length > 200 ? `${line.slice(0, 200)}…` : line}"`;
}
