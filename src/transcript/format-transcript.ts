import { InputError } from '../errors.ts';
import { FORMATS } from './formats/formats.ts';
import type { Cue, Transcript, TranscriptFormat } from './transcript.ts';
import type { WriteOptions } from './writing/write-options.ts';

export type OutputFormat = Exclude<TranscriptFormat, 'srv1' | 'json3'>;
export type FormatOptions = WriteOptions & { format: OutputFormat };

/**
 * Writes a transcript in a format. EBU STL comes as bytes, and every other format as a string.
 *
 * @example
 * await writeFile('talk.vtt', formatTranscript(await readTranscript('talk.json'), { format: 'vtt' }));
 */
export function formatTranscript(
  transcript: Transcript,
  options: WriteOptions & { format: Exclude<OutputFormat, 'stl'> },
): string;
export function formatTranscript(transcript: Transcript, options: FormatOptions): string | Uint8Array;
export function formatTranscript(
  transcript: Transcript,
  { format, ...options }: FormatOptions,
): string | Uint8Array {
  const name = outputFormat(format);
  if (options.style && options.style !== 'plain' && name !== 'ass') {
    throw new InputError(
      `The style "${options.style}" is for ass, not ${name}.\nWrite ass, or leave the style out.`,
    );
  }
  if (options.profile && name !== 'ttml') {
    throw new InputError(
      `The profile "${options.profile}" is for ttml, not ${name}.\nWrite ttml, or leave the profile out.`,
    );
  }
  const cues = transcript.cues.map(tidy).filter(({ text }) => text);
  const whole = { ...transcript, cues };
  return FORMATS[name].write!(options.speakers === false ? withoutSpeakers(whole) : whole, options);
}

/** The format that a name or an extension stands for. */
export function outputFormat(name: string): OutputFormat {
  const wanted = name.toLowerCase().replace(/^\./, '');
  const writable = Object.entries(FORMATS).filter(([, format]) => format.write);
  const found =
    writable.find(([key]) => key === wanted) ??
    writable.find(([, { extensions }]) => extensions.includes(wanted));
  if (found) return found[0] as OutputFormat;
  throw new InputError(
    `"${name}" is not a format that can be written.\nUse one of ${writable
      .map(([key]) => key)
      .sort()
      .join(', ')}.`,
  );
}

/** A caller's own cues may hold a blank line or a control character, which would break most formats. */
function tidy(cue: Cue): Cue {
  const text = cue.text
    .split(/[\r\n]/)
    .map((line) => line.replace(/[\p{Cc}\u2028\u2029\ufffe\uffff]/gu, ' ').trim())
    .filter(Boolean)
    .join('\n');
  const speaker = cue.speaker?.replace(/[\p{Cc}\s]+/gu, ' ').trim() || undefined;
  const styles = text.length === cue.text.length ? cue.styles : undefined;
  return { ...cue, text, speaker, styles, startMs: Math.round(cue.startMs), endMs: Math.round(cue.endMs) };
}

function withoutSpeakers(transcript: Transcript): Transcript {
  const unnamed = <T extends { speaker?: string }>(item: T): T => ({ ...item, speaker: undefined });
  return {
    ...transcript,
    words: transcript.words.map(unnamed),
    cues: transcript.cues.map((cue) => ({ ...unnamed(cue), words: cue.words.map(unnamed) })),
  };
}
