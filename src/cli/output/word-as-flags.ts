import type { Command } from 'commander';
import { flagName } from '../../options/describe-option.ts';

/** `options.mode`, with the value that may follow it: `options.mode: "scenes"` or `options.captions: false`. */
const MENTION =
  /(?<![\w./\\"'-])options\.(?:restyle\.)?([a-z][A-Za-z]*)(?:\[\d+\]|\.\w+)*(?:: (?:"([\w:-]+)"|(false)))?/g;
/** Files that may well be called "options". */
const EXTENSIONS = new Set(['json']);

let flags = new Set<string>();
let commandArguments = new Set<string>();

/** Names the command that is running, whose flags messages may speak of. */
export function wordMessagesFor(command: Command): void {
  flags = new Set(command.options.flatMap(({ long }) => long ?? []));
  commandArguments = new Set(command.registeredArguments.map((argument) => argument.name()));
}

/** A library message in the command line's terms. Advice to use a flag that this command lacks is left out. */
export function wordAsFlags(message: string): string {
  const lines = message.split('\n').flatMap((line, index) => {
    const sentences = line.split(/(?<=\.) (?=[A-Z])/).flatMap((sentence, place) => {
      let [mentioned, usable] = [0, 0];
      const worded = sentence.replace(MENTION, (whole, name: string, value?: string, negated?: string) => {
        if (EXTENSIONS.has(name)) return whole;
        if (commandArguments.has(name)) return `<${name}>`;
        // A flag takes a time in any unit, so `atMs` is --at.
        const usual = flagName(name.replace(/Ms$/, ''));
        const negation = usual.replace('--', '--no-');
        const flag = negated ? negation : usual;
        mentioned++;
        if (flags.has(flag) || flags.has(negation)) usable++;
        return value ? `${flag} ${value}` : flag;
      });
      const isCause = index === 0 && place === 0;
      return isCause || usable === mentioned ? [worded] : [];
    });
    return sentences.length > 0 ? [sentences.join(' ')] : [];
  });
  return lines.join('\n');
}
