import { messageOf, SetupError } from '../errors.ts';

/** Loads an optional dependency, which an install may have left out. */
export async function loadOptional<T>(name: string, load: () => T | Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    throw new SetupError(
      `This needs the optional package ${name}, which cannot be loaded: ${messageOf(cause).split('\n')[0]}\n` +
        'Install Reelwright again with "npm install --include=optional".',
      { cause },
    );
  }
}
