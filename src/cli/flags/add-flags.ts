import { Option as Flag, type Command } from 'commander';
import { z } from 'zod';
import { describeDefault, flagName, HEADINGS, spellFlags } from '../../options/describe-option.ts';
import type { Groups, Option } from '../../options/option.ts';
import { parseNumber } from './parse-number.ts';

/** Gives a command the flags of a job's options, under a heading for each group. `readFlags` reads them back. */
export function addFlags(command: Command, groups: Groups): Command {
  const added = new Set<string>();
  for (const [group, options] of Object.entries(groups)) {
    for (const [name, option] of Object.entries(options)) {
      if (added.has(name)) continue;
      added.add(name);
      for (const flag of flagsOf(name, option))
        command.addOption(flag.helpGroup(`${HEADINGS[group] ?? group}:`));
    }
  }
  return command;
}

function flagsOf(name: string, option: Option): Flag[] {
  const { schema } = option;
  const { value, repeatable, mandatory, read, negated } = option.flag || {};
  const spelled = spellFlags(name, option);
  const negation = spelled.negated ? [new Flag(spelled.negated, asHelp(negated!))] : [];
  if (!spelled.usual) return negation;

  const usual = describeDefault(option);
  const help = asHelp(option.help) + (usual === undefined ? '' : ` (default: ${withFlags(usual)})`);
  const flag = new Flag(spelled.usual, help).makeOptionMandatory(mandatory ?? false);
  if (repeatable) {
    flag.description += '; may be repeated';
    flag.argParser((text, earlier: string[] = []) => [...earlier, text]);
  } else if (schema instanceof z.ZodEnum) flag.choices(schema.options.map(String));
  else if (value && !read && takesNumber(schema)) flag.argParser(parseNumber);
  return [flag, ...negation];
}

const takesNumber = (schema: unknown): boolean =>
  schema instanceof z.ZodNumber || (schema instanceof z.ZodUnion && schema.options.some(takesNumber));

const withFlags = (text: string): string =>
  text.replace(/\boptions\.(\w+)/g, (_, name: string) => flagName(name));

/** Commander's help is a phrase, with no capital or full stop. */
const asHelp = (sentences: string): string =>
  withFlags(sentences)
    .replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase())
    .replace(/\.$/, '');
