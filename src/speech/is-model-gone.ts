import { messageOf } from '../errors.ts';
import { ModelError } from '../llm/model-error.ts';

const GONE =
  /model.{0,80}(?:not found|not exist|deprecated|retired|decommissioned|shut ?down|no longer)|(?:invalid|unknown) model|answered 410/i;

/** Whether a server said that it has no such model, as it does once a model is retired. */
export const isModelGone = (error: unknown): boolean =>
  error instanceof ModelError &&
  ((error.cause as { code?: unknown } | undefined)?.code === 'model_not_found' ||
    GONE.test(error.message.split('\n')[0]!));

/** The server's answer, with advice that names the option to change. */
export const withAdvice = (error: unknown, advice: string): ModelError =>
  new ModelError('setup', `${messageOf(error).split('\n')[0]}\n${advice}`, { cause: error });
