/** The model that translates when none is named. Choosing uses none unless it is named. */
export const DEFAULT_LLM = 'gpt-4.1-mini';
/** In tokens. A server may run a small model, but an assistant's own program reads hours of talk at once. */
export const USUAL_CONTEXT = { server: 16_000, command: 100_000 };
