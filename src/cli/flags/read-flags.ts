import { allOptions, type Given, type Groups, type Merged } from '../../options/option.ts';

/** What commander gives a command's action. */
export type Flags = Record<string, unknown> & { json?: boolean };

/** A job's options from a command's flags and arguments. The job checks them, and its errors are reworded as flags. */
export async function readFlags<Of extends Groups>(groups: Of, flags: Flags): Promise<Given<Merged<Of>>> {
  const options: Record<string, unknown> = {};
  for (const [name, { flag }] of Object.entries(allOptions(groups))) {
    const typed = flags[name];
    if (typed === undefined) continue;
    const read = flag ? (flag.read as ((typed: unknown) => unknown) | undefined) : undefined;
    // A switch, or a flag that was negated, has no text to read.
    options[name] = read && typeof typed !== 'boolean' ? await read(typed) : typed;
  }
  return options as Given<Merged<Of>>;
}
