import { InvalidArgumentError, type Command } from 'commander';
import type { FramingOptions } from '../../planning/framing-options.ts';

/** Reads `A=Host:Editor in chief,B=Guest`. A comma starts a new speaker only where an equals sign follows. */
export function parseSpeakers(text: string): FramingOptions['speakers'] {
  const speakers = new Map<string, { name: string; title?: string }>();
  for (const entry of text.replace(/,\s*$/, '').split(/,(?=[^,=]*=)/)) {
    const [, label, name, title] = (/^([^=]*)=([^:]*):?(.*)$/s.exec(entry) ?? []).map((part) => part.trim());
    if (!label || !name) {
      throw new InvalidArgumentError(
        'Write LABEL=Name or LABEL=Name:Title, such as "A=Host:Editor,B=Guest".',
      );
    }
    if (speakers.has(label)) throw new InvalidArgumentError(`It names ${label} twice.`);
    speakers.set(label, title ? { name, title } : { name });
  }
  return Object.fromEntries(speakers);
}

export const parseCrop = (text: string): string | number =>
  /^[\d.]+$/.test(text) ? Number(text) : text.toLowerCase().replace('centre', 'center');

/** Adds `--crop`, `--layout`, `--ground` and `--speakers`. */
export function addFramingOptions(command: Command): Command {
  return command
    .optionsGroup('Framing:')
    .option(
      '--crop <where>',
      'center, left, right or a fraction of the width, with no analysis (default: follow the speaker)',
      parseCrop,
    )
    .option('--layout <name>', 'auto, solo, stacked, sidecar, grid, pip or fit (default: auto)')
    .option(
      '--ground <color>',
      'a colour such as "#101820" behind fit and pip (default: the picture, blurred)',
    )
    .option(
      '--speakers <list>',
      'names for lower thirds, such as "A=Host:Editor in chief,B=Guest"',
      parseSpeakers,
    );
}
