import type { Option } from './option.ts';
import type { SpeakerNames } from './parse-speakers.ts';

const LINK = /^https?:\/\//i;
/** The "A=" of "A=host.onnx". */
const SPEAKER = /^[^=/\\]+=/;

/** An option's value with each file or folder that it names changed by `change`. */
export function mapOptionPaths(
  name: string,
  { path }: Option,
  value: unknown,
  change: (file: string) => string,
): unknown {
  if (name === 'speakers')
    return Object.fromEntries(
      Object.entries(value as SpeakerNames).map(([key, speaker]) => [
        key,
        speaker.voice ? { ...speaker, voice: change(speaker.voice) } : speaker,
      ]),
    );
  if (!path) return value;
  const mapOne = (each: unknown): unknown => {
    if (typeof each !== 'string' || LINK.test(each) || !(path.when?.(each) ?? true)) return each;
    const speaker = (name === 'voice' && SPEAKER.exec(each)?.[0]) || '';
    return speaker + change(each.slice(speaker.length));
  };
  // As a list, `censor` holds the words themselves.
  return Array.isArray(value) ? (name === 'censor' ? value : value.map(mapOne)) : mapOne(value);
}
