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

/** A server's or model's own words, made short and safe for one line of a message. */
export function quoteBriefly(text: string): string {
  const line = text
    .slice(0, 1000)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return `"${line.length > 200 ? `${line.slice(0, 200)}…` : line}"`;
}
