import type { Option } from './option.ts';

/** An option's default as a person reads it. A switch's goes without saying. */
export function describeDefault({ byDefault, default: usual }: Option): string | undefined {
  return byDefault ?? (typeof usual === 'string' || typeof usual === 'number' ? String(usual) : undefined);
}

/** An option's help and default, for an editor's hover, a JSON schema and the reference. */
export function describeOption(option: Option): string {
  const usual = describeDefault(option);
  return usual === undefined ? option.help : `${option.help} Default: ${usual}.`;
}

/** "--cover-art" for "coverArt". */
export const flagName = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The flags that set an option, as a usage line shows them. */
export function spellFlags(name: string, option: Option): { usual?: string; negated?: string } {
  const { flag = {} } = option;
  if (!flag) return {};
  const usual = [flag.short && `${flag.short},`, flagName(name), flag.value].filter(Boolean).join(' ');
  return {
    usual: option.default === true ? undefined : usual,
    negated: flag.negated && flagName(name).replace('--', '--no-'),
  };
}

/** What each group is called in `--help` and in the reference. */
export const HEADINGS: Record<string, string> = {
  source: 'Source',
  output: 'Output',
  select: 'Choosing',
  llm: 'Language model',
  speech: 'Transcribing',
  voice: 'Translating and speaking',
  edits: 'Editing',
  framing: 'Framing',
  audiogram: 'Audiogram (for a recording of sound alone)',
  style: 'Look',
  overlay: 'Overlay',
  render: 'Rendering',
  batch: 'Many recordings',
};
