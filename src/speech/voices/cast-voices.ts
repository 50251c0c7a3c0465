import { InputError } from '../../errors.ts';

type Speaker = string | undefined;

/** A voice for each speaker: the one named for them, else the next that was given, else the next of the usual ones. */
export async function castVoices(
  speakers: Speaker[],
  given: string[],
  usual: () => Promise<string[]>,
  onWarning?: (message: string) => void,
): Promise<Map<Speaker, string>> {
  const cast = new Map<Speaker, string>();
  const spare: string[] = [];
  for (const entry of given) {
    const [, label, voice] = /^([^=]+?)\s*=\s*(.+)$/.exec(entry) ?? [];
    const speaker = speakers.find((name) => name?.toLowerCase() === label?.toLowerCase());
    if (!voice) spare.push(entry);
    else if (speaker) cast.set(speaker, voice);
    else {
      const known = speakers.filter(Boolean).join(', ');
      throw new InputError(
        `The voice ${voice} is for "${label}", who does not speak here.\n${known ? `The speakers are: ${known}.` : 'The transcript names no speakers: give the voice alone.'}`,
      );
    }
  }

  const uncast = speakers.filter((speaker) => !cast.has(speaker));
  if (uncast.length === 0) return cast;
  const pool = spare.length > 0 ? spare : await usual();
  const unused = pool.filter((voice) => ![...cast.values()].includes(voice));
  const voices = unused.length > 0 ? unused : pool;
  uncast.forEach((speaker, index) => cast.set(speaker, voices[index % voices.length]!));
  if (spare.length === 0 && uncast.length > unused.length)
    onWarning?.(
      `${speakers.length} speakers share ${pool.length} voices.\nGive each their own in options.voice, as SPEAKER=VOICE.`,
    );
  return cast;
}
