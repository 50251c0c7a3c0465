/** The user's file, option or plan is at fault. The message names the place, the cause and the fix. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Something Reelwright needs (ffmpeg, Chrome, a model) is missing. The message says how to get it. */
export class SetupError extends Error {
  override name = 'SetupError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
