import { joinLines } from '../../transcript/cues/wrap-lines.ts';
import { withCues, type Transcript } from '../../transcript/transcript.ts';
import type { Given, Merged } from '../../options/option.ts';
import { resolveOptions, type Job } from '../../options/resolve-options.ts';
import { TRANSLATE_OPTIONS } from '../../options/translate-options.ts';
import { openTranslator } from './open-translator.ts';
import { translateCues } from './translate-cues.ts';

export type TranslateOptions = Given<Merged<typeof TRANSLATE_OPTIONS>> & Job;

/**
 * Has a language model translate every cue, and keeps their times.
 *
 * @example
 * const spanish = await translateTranscript(transcript, { into: 'es', glossary: ['bob=pesa'] });
 */
export async function translateTranscript(
  transcript: Transcript,
  given: TranslateOptions,
): Promise<Transcript> {
  const { settings, job } = resolveOptions(TRANSLATE_OPTIONS, given);
  const options = { ...settings.voice, ...settings.llm, ...job };
  const cues = await translateCues(transcript.cues, openTranslator(options));
  if (!options.bilingual) return withCues({ ...transcript, language: options.into, wordTimed: false }, cues);
  return withCues(
    { ...transcript, wordTimed: false },
    transcript.cues.map((cue, index) => {
      const { text } = cues[index]!;
      return text === cue.text ? cue : { ...cue, text: `${joinLines(cue.text)}\n${joinLines(text)}` };
    }),
  );
}
