/** The user's file, option or plan is at fault. The message names the place, the cause and the fix. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Something Reelwright needs (ffmpeg, Chrome, a model) is missing. The message says how to get it. */
export class SetupError extends Error {
  override name = 'SetupError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Puts a field's name on the bad input that a check finds. */
export async function blame<T>(name: string, check: () => T | Promise<T>): Promise<T> {
  try {
    return await check();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`, { cause: error }) : error;
  }
}
