import { messageOf, SetupError } from '../../errors.ts';
import { executableFromSetting } from './find-executables.ts';

/** The result of a search, with the reason why each rejected program was skipped. */
export type Search<T> = { found?: T; faults: string[] };

/**
 * The first candidate that `check` accepts. When the environment variable `setting` names a program, only that
 * one is tried, and its failure is an error: quietly using another would hide the mistake.
 */
export async function firstUsable<T>(
  setting: string,
  candidates: string[],
  check: (program: string) => Promise<T>,
): Promise<Search<T>> {
  const chosen = executableFromSetting(setting);
  const faults: string[] = [];
  for (const program of chosen ? [chosen] : candidates) {
    try {
      return { found: await check(program), faults };
    } catch (error) {
      faults.push(`${program} cannot be used: ${messageOf(error)}.`);
    }
  }
  if (chosen) throw new SetupError(`${setting}: ${faults[0]}\nSet it to another program, or unset it.`);
  return { faults };
}
