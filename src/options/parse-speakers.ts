import { InputError } from '../errors.ts';
import { isRecordingName } from '../files/is-recording-name.ts';

/** By label. With a `voice`, which is a sample or a saved voice, the label is found from it and the key is free. */
export type SpeakerNames = Record<string, { name: string; title?: string; voice?: string }>;

const HOW =
  'Write LABEL=Name or LABEL=Name:Title, such as "A=Host:Editor,B=Guest", or Name=FILE with a sample of the voice.';
/** A colon starts the title, unless it is a Windows drive's. */
const ENTRY = /^([^=]*)=(\s*[a-z]:[/\\][^:]*|[^:]*):?(.*)$/is;

/** Reads `A=Host:Editor in chief,Guest=guest.wav`. A comma starts a new speaker only where an equals sign follows. */
export function parseSpeakers(text: string): SpeakerNames {
  const refuse = (problem: string): InputError =>
    new InputError(`options.speakers ${problem}.\n${HOW}`, { field: 'options.speakers' });
  const speakers = new Map<string, SpeakerNames[string]>();
  for (const entry of text.replace(/,\s*$/, '').split(/,(?=[^,=]*=)/)) {
    const [, key, value, title] = (ENTRY.exec(entry) ?? []).map((part) => part.trim());
    if (!key || !value) throw refuse(`has "${entry}", which lacks a label or a name`);
    if (speakers.has(key)) throw refuse(`names ${key} twice`);
    const isFile = isRecordingName(value) || /\.json$/i.test(value);
    speakers.set(key, {
      ...(isFile ? { name: key, voice: value } : { name: value }),
      ...(title && { title }),
    });
  }
  return Object.fromEntries(speakers);
}
