import { InputError } from '../errors.ts';

type Speaker = { name: string; title?: string };

const HOW = 'Write LABEL=Name or LABEL=Name:Title, such as "A=Host:Editor,B=Guest".';

/** Reads `A=Host:Editor in chief,B=Guest`. A comma starts a new speaker only where an equals sign follows. */
export function parseSpeakers(text: string): Record<string, Speaker> {
  const refuse = (problem: string): InputError =>
    new InputError(`options.speakers ${problem}.\n${HOW}`, { field: 'options.speakers' });
  const speakers = new Map<string, Speaker>();
  for (const entry of text.replace(/,\s*$/, '').split(/,(?=[^,=]*=)/)) {
    const [, label, name, title] = (/^([^=]*)=([^:]*):?(.*)$/s.exec(entry) ?? []).map((part) => part.trim());
    if (!label || !name) throw refuse(`has "${entry}", which lacks a label or a name`);
    if (speakers.has(label)) throw refuse(`names ${label} twice`);
    speakers.set(label, title ? { name, title } : { name });
  }
  return Object.fromEntries(speakers);
}
