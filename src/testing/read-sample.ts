import { parseTranscript, type ParseOptions } from '../transcript/parse-transcript.ts';

/** Parses a transcript called "in", and adds its warnings and some short views of it. */
export function read(content: string, options: ParseOptions = {}) {
  const warnings: string[] = [];
  const transcript = parseTranscript(content, {
    name: 'in',
    onWarning: (message) => warnings.push(message),
    ...options,
  });
  return {
    ...transcript,
    warnings,
    said: transcript.words
      .map(({ text }) => text)
      .join('')
      .trim(),
    starts: transcript.words.map(({ startMs }) => startMs),
    turns: transcript.cues.map(({ startMs, speaker, text }) => [startMs, speaker, text]),
  };
}

/** An SRT file whose cues last two seconds each, from 0:10 on. */
export const srt = (...texts: string[]) =>
  texts
    .map(
      (text, index) => `${index + 1}\n00:00:${10 + index * 2},000 --> 00:00:${12 + index * 2},000\n${text}\n`,
    )
    .join('\n');
