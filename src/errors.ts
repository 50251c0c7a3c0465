/** What went wrong, for a program to act on. docs/library.md lists the meaning of each. */
export type ErrorCode =
  | 'bad_input'
  | 'bad_option'
  | 'not_found'
  | 'too_large'
  | 'would_overwrite'
  | 'nothing_found'
  | 'setup'
  | 'model_failed'
  | 'download_failed'
  | 'process_failed'
  | 'browser_lost'
  | 'disk_full'
  | 'source_changed'
  | 'internal';

export type ErrorDetails<Code extends string = ErrorCode> = ErrorOptions & {
  code?: Code;
  field?: string;
  retryable?: boolean;
};

/**
 * An error as data. Its message names an option as a library caller writes it, `options.range`, and the command
 * line rewords that as the flag.
 */
export class ReelwrightError<Code extends string = ErrorCode> extends Error {
  readonly code: Code;
  /** The option or plan field at fault, such as `options.count` or `clips[2].segments[0].endMs`. */
  readonly field?: string;
  /** Whether the same call may succeed later, with nothing changed. */
  readonly retryable: boolean;

  constructor(message: string | undefined, details: ErrorDetails<Code> & { code: Code }) {
    super(message, details);
    this.code = details.code;
    this.field = details.field;
    this.retryable = details.retryable ?? false;
  }
}

/** The user's file, option or plan is at fault. The message names the place, the cause and the fix. */
export class InputError<Code extends string = ErrorCode> extends ReelwrightError<Code | ErrorCode> {
  override name = 'InputError';

  constructor(message?: string, details: ErrorDetails<NoInfer<Code>> = {}) {
    const isOption = details.field?.startsWith('options.');
    super(message, { ...details, code: details.code ?? (isOption ? 'bad_option' : 'bad_input') });
  }
}

/** Something Reelwright needs (ffmpeg, Chrome, a model) is missing. The message says how to get it. */
export class SetupError extends ReelwrightError {
  override name = 'SetupError';

  constructor(message?: string, details: ErrorDetails = {}) {
    super(message, { code: 'setup', ...details });
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export type ErrorData = { message: string; code: ErrorCode; field?: string; retryable: boolean };

/** Anything thrown, in a form that can go into a result or to another process. */
export function errorData(error: unknown): ErrorData {
  const { code, field, retryable }: Omit<ErrorData, 'message'> =
    error instanceof ReelwrightError ? (error as ReelwrightError) : { code: 'internal', retryable: false };
  return { message: messageOf(error), code, ...(field !== undefined && { field }), retryable };
}

/** Puts a field's name on the bad input that a check finds. */
export async function blame<T>(name: string, check: () => T | Promise<T>): Promise<T> {
  try {
    return await check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, ...details } = errorData(error);
    throw new InputError(`${name}: ${message}`, { ...details, field: name, cause: error });
  }
}
